import { type Environment, normalizePath } from "vite";
import { urlsIn } from "../css/urls.ts";

/** Lets the dev server send a file that a page names. A linked package's lie outside the folders that it serves. */
export function allowServing({ config, mode }: Environment, file: string): void {
  const path = normalizePath(file);
  if (mode === "dev" && !config.server.fs.allow.includes(path)) config.server.fs.allow.push(path);
}

/** The same, for the files outside the root that Vite has named in processed CSS. */
export function allowServingUrls(environment: Environment, css: string): void {
  if (!css.includes("/@fs/")) return;
  for (const { path } of urlsIn(css)) {
    const [, file] = path.split("/@fs");
    if (file) allowServing(environment, decodeURI(file).replace(/^\/(?=[a-z]:)/i, ""));
  }
}

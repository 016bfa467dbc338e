import { type Environment, normalizePath } from "vite";
import { urlsIn } from "../css/urls.ts";

/** Adds a file that a page loads to `server.fs.allow`. The files of a symlinked package lie outside the default list. */
export function allowServing({ config, mode }: Environment, file: string): void {
  const path = normalizePath(file);
  if (mode === "dev" && !config.server.fs.allow.includes(path)) config.server.fs.allow.push(path);
}

/** Allows the files outside the root (`/@fs/…`) that processed CSS refers to. */
export function allowServingUrls(environment: Environment, css: string): void {
  if (!css.includes("/@fs/")) return;
  for (const { path } of urlsIn(css)) {
    const [, file] = path.split("/@fs");
    if (file) allowServing(environment, decodeURI(file).replace(/^\/(?=[a-z]:)/i, ""));
  }
}

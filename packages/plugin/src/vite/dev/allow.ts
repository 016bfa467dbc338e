import { type Environment, normalizePath } from "vite";

/** Lets the dev server send a file that a page names. Those of a linked package lie outside the folders that it serves. */
export function allowServing({ config, mode }: Environment, file: string): void {
  const path = normalizePath(file);
  if (mode === "dev" && !config.server.fs.allow.includes(path)) config.server.fs.allow.push(path);
}

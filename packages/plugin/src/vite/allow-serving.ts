import { type Environment, normalizePath } from "vite";

/** Adds a file that a page loads to `server.fs.allow`. The files of a symlinked package lie outside the default list. */
export function allowServing({ config, mode }: Environment, file: string): void {
  const path = normalizePath(file);
  if (mode === "dev" && !config.server.fs.allow.includes(path)) config.server.fs.allow.push(path);
}

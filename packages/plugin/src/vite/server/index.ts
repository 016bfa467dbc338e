import type { Plugin } from "vite";
import type { Errors } from "../dev/errors.ts";
import { buildServer } from "./build.ts";
import { serveSource } from "./dev.ts";
import { serveBuild } from "./preview.ts";

/** The `server` option, under each of Vite's commands. */
export function serverPlugins(server: string | undefined, errors: Errors): Plugin[] {
  return server === undefined ? [] : [serveSource(server, errors), buildServer(server), serveBuild(server)];
}

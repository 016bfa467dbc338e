import type { Plugin } from "vite";
import type { Options } from "../../options.ts";
import type { Errors } from "../dev/errors.ts";
import { buildServer } from "./build.ts";
import { serveSource } from "./dev.ts";
import { serveBuild } from "./preview.ts";

/** The `server` option, under each of Vite's commands. */
export function serverPlugins(options: Options, errors: Errors): Plugin[] {
  const { server } = options;
  return server === undefined ? [] : [serveSource(server, errors), buildServer(server), serveBuild(server, options)];
}

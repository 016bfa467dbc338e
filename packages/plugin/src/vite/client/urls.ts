import type { Environment } from "vite";
import { isWithin, relativePath } from "../../paths.ts";

function underBase(base: string, path: string): string {
  return base.replace(/\/?$/, "/") + path.split("/").map(encodeSegment).join("/");
}

function encodeSegment(segment: string): string {
  return encodeURI(segment).replace(/[?#]/g, encodeURIComponent);
}

/** The URL at which the dev server answers for a path such as `src/menu.ts`. */
export function devUrl({ base, server }: Pick<Environment["config"], "base" | "server">, path: string): string {
  return (server.origin ?? "") + underBase(base, path);
}

export function devUrlOfFile(config: Environment["config"], file: string): string {
  const path = isWithin(config.root, file) ? relativePath(config.root, file) : `@fs/${file.replace(/^\//, "")}`;
  return devUrl(config, path);
}

/** The URL of a file in the client folder. */
export function builtUrl({ base, experimental }: Environment["config"], fileName: string, hostId: string): string {
  const custom = experimental.renderBuiltUrl?.(fileName, { hostId, hostType: "js", type: "asset", ssr: true });
  return typeof custom === "string" && custom ? custom : underBase(base, fileName);
}

import type { Environment } from "vite";
import { isWithin, relativePath } from "../shared/paths.ts";

export function underBase(base: string, path: string): string {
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

/**
 * A JavaScript expression for the URL of a file in the client folder, to stand in the server chunk `hostId`.
 * It is a string literal, unless Vite's `experimental.renderBuiltUrl` gives `{ runtime }`.
 */
export function builtUrlExpression(config: Environment["config"], fileName: string, hostId: string): string {
  const custom = config.experimental.renderBuiltUrl?.(fileName, { hostId, hostType: "js", type: "asset", ssr: true });
  if (typeof custom === "object" && custom.runtime) return `(${custom.runtime})`;
  return JSON.stringify(typeof custom === "string" && custom ? custom : underBase(config.base, fileName));
}

// URLs that stand inside a file of the client folder, where no server code can compute them.
import { posix } from "node:path";
import type { Environment } from "vite";
import { loaderFile } from "#runtime/facts";
import { underBase } from "../urls.ts";

/** The URL of a file, relative to the file `from`. Of that, only how deep it lies in the client folder counts. */
export function relativeUrl(fileName: string, from: string): string {
  const depth = posix.normalize(from).split("/").length - 1;
  return underBase("../".repeat(depth) || "./", fileName);
}

/** The URL of a file in the loader's table. It must resolve to the one that the server prints, or a script would run twice. */
export function tableUrl({ base, experimental }: Environment["config"], fileName: string, loader: string): string {
  const host = { hostId: loaderFile, hostType: "js", type: "asset", ssr: true } as const;
  const custom = experimental.renderBuiltUrl?.(fileName, host);
  if (typeof custom === "string" && custom) return custom;
  const isFixed = !(typeof custom === "object" && custom.runtime) && base !== "./" && base !== "";
  return isFixed ? underBase(base, fileName) : relativeUrl(fileName, loader);
}

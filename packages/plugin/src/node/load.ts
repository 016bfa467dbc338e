import { readFileSync } from "node:fs";
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { pathToFileURL } from "node:url";
import type { SourceDescription } from "rollup";
import { SourceFile } from "#compiler";
import { andThen, type MaybePromise } from "../shared/maybe-promise.ts";
import { unbundledUrl } from "../shared/diagnostics.ts";
import { clientId, fileOf, scriptId } from "../shared/ids.ts";
import { isFile, relativePath } from "../shared/paths.ts";
import { warn } from "../shared/report.ts";
import type { PluginRunner } from "./plugin-runner.ts";
import { idOf } from "./urls.ts";

export type NextLoad = (url: string, context: LoadHookContext & { source?: string }) => MaybePromise<LoadFnOutput>;

/** Loads what the core plugins make a module of, and compiles the templates in any other script. */
export function loadModule(
  runner: PluginRunner,
  url: string,
  context: LoadHookContext,
  next: NextLoad,
): MaybePromise<LoadFnOutput> {
  const id = idOf(url);
  if (!id) return next(url, context);
  // tsx hides a query from the resolve hooks that follow it, so this import was not seen as written.
  if (clientId.test(id)) {
    const path = `./${relativePath(runner.root, fileOf(id))}`;
    const script = new SourceFile(fileOf(id), "");
    warn(runner.state, runner.context, { ...script.diagnose(unbundledUrl(path, "Node"), 0), frame: "" });
    return { format: "module", source: `export default ${JSON.stringify(path)};`, shortCircuit: true };
  }
  const loaded = runner.load(id);
  if (loaded) {
    const source = withSourceMap(runner.transform(loaded.code, id) ?? loaded, id);
    return { format: "module", source, shortCircuit: true };
  }
  if (!scriptId.test(id)) return next(url, context);

  return andThen(next(url, context), (output) => {
    const given = textOf(output);
    if (!given.includes("tidos") || !isFile(fileOf(id))) return output;
    const original = readFileSync(fileOf(id), "utf8");
    const compiled = runner.transform(original, id);
    if (!compiled) return output;
    const source = withSourceMap(compiled, id);
    // If a later loader, such as tsx, has changed the file, it must now do so to the compiled code. Node's own hook
    // at the end of the chain returns the `source` in its context, and reads no file.
    return given === original ? { ...output, source } : next(url, { ...context, source });
  });
}

function textOf({ source }: LoadFnOutput): string {
  return typeof source === "string"
    ? source
    : new TextDecoder("utf-8", { ignoreBOM: true }).decode(source ?? undefined);
}

function withSourceMap({ code, map }: SourceDescription, id: string): string {
  if (!map || typeof map === "string" || !("sources" in map)) return code;
  const json = JSON.stringify({ ...map, sources: [pathToFileURL(fileOf(id)).href] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}\n`;
}

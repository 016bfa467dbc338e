import { readFileSync } from "node:fs";
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { pathToFileURL } from "node:url";
import type { SourceDescription } from "rollup";
import { andThen, type MaybePromise } from "../shared/maybe-promise.ts";
import { fileOf, scriptId } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { assetModule, isAsset, isAskedFor } from "./assets.ts";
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
  if (isAsset(id)) {
    const asModule = (): LoadFnOutput => ({
      format: "module",
      source: assetModule(runner, url, id),
      shortCircuit: true,
    });
    return isAskedFor(id) ? asModule() : unlessUnknown(() => next(url, context), asModule);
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

/** Lets another loader, or an import attribute, give the file a meaning first. */
function unlessUnknown(
  load: () => MaybePromise<LoadFnOutput>,
  fallback: () => LoadFnOutput,
): MaybePromise<LoadFnOutput> {
  function recover(error: unknown): LoadFnOutput {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
    return fallback();
  }

  try {
    const output = load();
    return output instanceof Promise ? output.catch(recover) : output;
  } catch (error) {
    return recover(error);
  }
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

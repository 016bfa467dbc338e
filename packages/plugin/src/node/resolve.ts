import type { ResolveFnOutput, ResolveHookContext } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { andThen, type MaybePromise } from "../shared/maybe-promise.ts";
import { missingModule, unbundledUrl } from "../shared/diagnostics.ts";
import { messagesId, messagesImport, publicImport } from "../shared/translation-ids.ts";
import { clientId, fileOf } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { atImport, failAtImport, warn } from "../shared/report.ts";
import { isAsset, noteImport } from "./assets.ts";
import type { PluginRunner } from "./plugin-runner.ts";
import { idOf, urlOf } from "./urls.ts";

export type NextResolve = (specifier: string, context?: Partial<ResolveHookContext>) => MaybePromise<ResolveFnOutput>;

const runtimeImport = /^tidos(?:\/|$)/;
const ownQuery = /\?tidos(?:&|$)/;

/** Resolves what Node alone cannot: virtual modules, and the plugin's queries. */
export function resolveImport(
  runner: PluginRunner,
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve,
): MaybePromise<ResolveFnOutput> {
  const importer = idOf(context.parentURL);
  if (specifier === publicImport || specifier === messagesImport) {
    return found(urlOf(runner.resolveId(specifier, importer)!));
  }
  // Compiled code fits only this copy of the runtime, and a linked library may have its own.
  if (runtimeImport.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!importer) return next(specifier, context);

  // This module imports Fluent's runtime by its path, and has no file URL that a path could be resolved against.
  if (importer === messagesId && isAbsolute(specifier)) return found(urlOf(specifier));
  const path = fileOf(specifier);
  if (clientId.test(specifier)) {
    const diagnostic = atImport(unbundledUrl(path, "Node"), specifier, importer);
    if (diagnostic) warn(runner.state, runner.context, diagnostic);
    return found(`data:text/javascript,${encodeURIComponent(`export default ${JSON.stringify(path)};`)}`);
  }
  // A package's `exports` would not match with the query on.
  if (ownQuery.test(specifier) && !specifier.startsWith("file:")) {
    return andThen(next(path, context), ({ url }) => found(url + specifier.slice(path.length)));
  }
  if (isAsset(specifier)) {
    return andThen(next(path, context), (resolved) => ({
      ...resolved,
      url: noteImport(resolved.url + specifier.slice(path.length), specifier, importer),
    }));
  }
  if (omitsExtension(specifier, importer)) {
    failAtImport(runner.context, missingModule(specifier, `${specifier}.tidos`), specifier, importer);
  }
  return next(specifier, context);
}

function found(url: string): ResolveFnOutput {
  return { url, format: "module", shortCircuit: true };
}

/** Whether `./Card` can only mean `./Card.tidos`, whichever extensions `require()` or another loader would try. */
function omitsExtension(specifier: string, importer: string): boolean {
  if (!/^\.\.?\//.test(specifier)) return false;
  const path = resolve(dirname(fileOf(importer)), specifier);
  const others = ["", ".js", ".jsx", ".ts", ".tsx", ".json"];
  const exists = (extension: string): boolean => isFile(path + extension) || isFile(`${path}/index${extension}`);
  return isFile(`${path}.tidos`) && !others.some(exists);
}

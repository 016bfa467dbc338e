import { readFileSync } from "node:fs";
import type { Plugin, PluginContext, SourceDescription } from "rollup";
import { analyzeFile, type ComponentAnalysis, decodeSource, type Diagnostic, generateFile } from "#compiler";
import { componentId, fileOf } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { warn } from "../shared/report.ts";
import { reportErrors } from "./report-errors.ts";
import { createCompilerHost } from "./compiler-host.ts";
import { withLinking } from "./linking.ts";
import { andThen, type MaybePromise } from "../shared/maybe-promise.ts";
import { type PluginState, styleText } from "./state.ts";

/** Compiles `.tidos` files. */
export function components(state: PluginState): Plugin {
  return {
    name: "tidos",
    api: { options: state.options },

    // Read the file ourselves: bundlers assume UTF-8, which garbles UTF-16 and hides invalid bytes.
    load: {
      filter: { id: componentId },
      handler(id) {
        const file = fileOf(id);
        if (!state.includes(file)) return null;
        state.bundler.assertLoadable?.(this, id);
        if (!isFile(file)) return null;
        this.addWatchFile(file);
        return reportErrors(state, this, id, () => ({
          code: decodeSource(readFileSync(file), file),
          moduleType: "js",
        }));
      },
    },

    transform: {
      filter: { id: componentId },
      handler(text, id) {
        return state.includes(fileOf(id)) ? reportErrors(state, this, id, () => compile(state, this, text, id)) : null;
      },
    },

    // Bypass Rollup's cache: compiling also checks that referenced files exist and that the scope class is unique.
    shouldTransformCachedModule: ({ id }) => componentId.test(id) || null,
  };
}

function compile(
  state: PluginState,
  context: PluginContext,
  text: string,
  id: string,
): MaybePromise<SourceDescription> {
  const filename = fileOf(id);
  const { cssLayer } = state.options;
  const analysis = analyzeFile(text, { filename, scopeId: state.scopeIds.idOf(filename), cssLayer });
  return generateModule(state, context, id, analysis, (warning) => warn(state, context, warning));
}

/** Runs the compiler's back end for a component, and tells the bundler's hooks of its styles. */
export function generateModule(
  state: PluginState,
  context: PluginContext,
  id: string,
  analysis: ComponentAnalysis,
  onWarning?: (warning: Diagnostic) => void,
): MaybePromise<SourceDescription> {
  const { filename } = analysis.source;
  const className = state.scopeIds.reserveClass(analysis.source);
  const compileTypeScript = analysis.code.needsLowering ? state.bundler.compileTypeScript : undefined;
  return andThen(createCompilerHost(state, context, analysis), (host) => {
    host.keepTypes = compileTypeScript !== undefined;
    const { code, map, warnings, scoped, linked } = generateFile(analysis, withLinking(state, context, filename, host));
    for (const warning of warnings) onWarning?.(warning);
    if (linked) state.bundler.onLinked?.(context, id, linked);
    state.bundler.onCompiled?.(context, id, {
      className,
      css: scoped?.blocks.map((block) => styleText(host.inlineCss?.(block) ?? block)) ?? [],
      shape: JSON.stringify([
        [...(scoped?.tags ?? [])].sort(),
        [...(scoped?.raisedTags ?? [])].sort(),
        scoped?.rootClass,
        scoped?.passedClass,
        analysis.styles.map(({ media, global }, index) => [media, global, !scoped?.blocks[index]!.css]),
        linked?.styles.map((style) => [style.linked, Boolean(style.layerStatements)]),
      ]),
      loaderClasses: linked?.styles.flatMap((style) => style.linked.loaderClass ?? []),
      layerStatements: scoped?.blocks.map((block) => block.layerStatements).join("") ?? "",
      dependencies: analysis,
    });
    return compileTypeScript?.(context, filename, { code, map }) ?? { code, map };
  });
}

import { readFileSync } from "node:fs";
import type { Plugin, PluginContext } from "rollup";
import { decodeSource, scopeStylesheet, SourceFile } from "#compiler";
import { cssFile, fileOf, needsPreprocessor, stylesheetId } from "../shared/ids.ts";
import { warn } from "../shared/report.ts";
import { linkStylesheet } from "./linking.ts";
import { andThen, type MaybePromise } from "../shared/maybe-promise.ts";
import { reportErrors } from "./report-errors.ts";
import { type PluginState, styleText } from "./state.ts";

/** Turns the file that `scopedCss()` names into a module. */
export function stylesheets(state: PluginState): Plugin {
  return {
    name: "tidos:stylesheets",
    load: {
      filter: { id: stylesheetId },
      handler(id) {
        state.bundler.assertLoadable?.(this, id);
        this.addWatchFile(fileOf(id));
        return reportErrors(state, this, id, () =>
          andThen(compile(state, this, id), (code) => ({ code, map: { mappings: "" }, moduleType: "js" })),
        );
      },
    },
  };
}

function compile(state: PluginState, context: PluginContext, id: string): MaybePromise<string> {
  const { bundler, scopeIds, options } = state;
  const file = fileOf(id);
  const text = decodeSource(readFileSync(file), file);
  const source = new SourceFile(file, text);
  const className = scopeIds.reserveClass(source);
  const lang = cssFile.exec(file)?.[0].slice(1);
  const block = { text, lang, media: undefined, global: false, start: 0, end: text.length };
  return andThen(bundler.processCss?.(context, source, block, 0), (processed) => {
    const written = needsPreprocessor(file) ? undefined : text;
    const scoped = scopeStylesheet(
      { css: text, ...processed, global: false, source, start: 0, written },
      { className, cssLayer: options.cssLayer },
    );
    const { layerStatements, warnings } = scoped;
    const inline = bundler.inlineCss?.(context)?.(scoped) ?? { css: scoped.css };
    for (const warning of warnings) warn(state, context, warning);
    const linked = linkStylesheet({ bundler }, context, id, className, scoped);
    bundler.onCompiled?.(context, id, {
      className,
      css: [styleText(inline)],
      shape: JSON.stringify([Boolean(inline.css), linked]),
      layerStatements,
    });
    const style = { id: className, ...inline, layerStatements: layerStatements || undefined, linked };
    const [helper, ...leading] = options.cssLayer ? ["layeredStyle", options.cssLayer] : ["style"];
    const values = [...leading, style].map((value) => JSON.stringify(value));
    return `import { ${helper} } from "tidos/internal";\nexport default ${helper}(${values.join(", ")});\n`;
  });
}

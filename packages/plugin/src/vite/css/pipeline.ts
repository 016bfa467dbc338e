import MagicString from "magic-string";
import type { PluginContext } from "rollup";
import * as vite from "vite";
import type { CssMap, ProcessedCss, SourceFile, StyleBlock } from "#compiler";
import { unknownStyleLanguage } from "../../shared/diagnostics.ts";
import { cssLanguages, styleId, toStyleId } from "../../shared/ids.ts";
import { environmentOf, perEnvironment } from "../environment.ts";
import { muteGlobalWarning } from "./global-warning.ts";
import { withMap } from "./maps.ts";
import { checkImports, checkUrls } from "./missing-files.ts";
import { restoreNesting } from "./restore-nesting.ts";
import { CssPluginMaps } from "./rollup-maps.ts";
import { hideServedImports, revealServedImports } from "./served-imports.ts";
import { allowServingUrls } from "./urls.ts";

const indentedLanguages = ["sass", "styl", "stylus", "sss"];
/**
 * Runs a style block through Vite's CSS plugins (Sass, PostCSS, `url()`) as a virtual module, and captures the result
 * before Vite wraps it in JavaScript.
 */
export class CssPipeline {
  readonly #state = perEnvironment(() => ({
    inputs: new Map<string, string>(),
    outputs: new Map<string, ProcessedCss>(),
  }));
  #blocksInProgress = 0;

  readonly process = async (
    context: PluginContext,
    source: SourceFile,
    block: StyleBlock,
    index: number,
  ): Promise<ProcessedCss | undefined> => {
    const lang = block.lang ?? "css";
    if (!cssLanguages.includes(lang)) source.fail(unknownStyleLanguage(lang, cssLanguages), block.start);
    const { inputs, outputs } = this.#state(environmentOf(context));
    const id = toStyleId(source.filename, index, lang);
    const input = padToSourcePosition(source, block, lang);
    if (lang === "css") checkImports(source, block);
    await hideServedImports(context, input);
    inputs.set(id, input.toString());
    this.#blocksInProgress++;
    await context.load({ id }).finally(() => this.#blocksInProgress--);
    const { css, map } = outputs.get(id) ?? { css: "" };
    const output = new MagicString(css);
    revealServedImports(output);
    restoreNesting(output, block.text);
    const processed = output.toString();
    checkUrls(source, block, processed);
    allowServingUrls(environmentOf(context), processed);
    if (processed === input.original && lang === "css") return undefined;
    return withMap({ input, output }, map, id, source.filename);
  };

  plugins(): vite.Plugin[] {
    const state = this.#state;
    let underRollup: CssPluginMaps | undefined;
    return [
      {
        name: "tidos:css-input",
        enforce: "pre",
        configResolved: (config) => {
          const { css, logger, command } = config;
          underRollup = command === "build" && !("rolldownVersion" in vite) ? new CssPluginMaps() : undefined;
          underRollup?.watch(config);
          if (css.transformer === "lightningcss") muteGlobalWarning(logger, () => this.#blocksInProgress > 0);
        },
        // In dev, `load()` resolves the id first, and another plugin's resolver may change its query.
        resolveId: { order: "pre", filter: { id: styleId }, handler: (id) => id },
        load: {
          filter: { id: styleId },
          handler(id) {
            return state(this.environment).inputs.get(id) ?? "";
          },
        },
      },
      {
        name: "tidos:css-output",
        transform: {
          filter: { id: styleId },
          handler(css, id) {
            const { inputs, outputs } = state(this.environment);
            const input = inputs.get(id);
            const map = css === input ? undefined : (underRollup?.mapOf(id, input, css) ?? this.getCombinedSourcemap());
            outputs.set(id, { css, map: map as CssMap | undefined });
            return { code: "", map: { mappings: "" } };
          },
        },
      },
    ];
  }
}

/** Pads a block to the line and column that it has in its file, so that a preprocessor's errors point there. */
function padToSourcePosition(source: SourceFile, block: StyleBlock, lang: string): MagicString {
  const { line, column } = source.positionAt(block.start);
  const padded = new MagicString("\n".repeat(line) + " ".repeat(column) + block.text);
  if (!indentedLanguages.includes(lang)) return padded;
  // In these languages, the indentation that all lines have must go.
  const indent = /^[ \t]*(?=\S)/m.exec(block.text)?.[0] ?? "";
  padded.remove(line, line + column);
  for (const { index } of indent ? block.text.matchAll(new RegExp(`^${indent}`, "gm")) : []) {
    padded.remove(line + column + index, line + column + index + indent.length);
  }
  return padded;
}

import type { PluginContext } from "rollup";
import type { Plugin } from "vite";
import type { SourceFile, StyleBlock } from "#compiler";
import { unknownStyleLanguage } from "../../shared/diagnostics.ts";
import { cssLanguages, styleId, toStyleId } from "../../shared/ids.ts";
import { environmentOf, perEnvironment } from "../environment.ts";
import { muteGlobalWarning } from "./global-warning.ts";
import { checkImports, checkUrls } from "./missing-files.ts";
import { hasCssTools, referencesFiles } from "./plain.ts";
import { restoreNesting } from "./restore-nesting.ts";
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
    outputs: new Map<string, string>(),
  }));
  #hasCssTools = true;
  #blocksInProgress = 0;

  readonly process = async (
    context: PluginContext,
    source: SourceFile,
    block: StyleBlock,
    index: number,
  ): Promise<string> => {
    const lang = block.lang ?? "css";
    // Vite's pipeline takes about as long as compiling the component, so skip it when it would change nothing.
    if (lang === "css" && !this.#hasCssTools && !referencesFiles(block.text)) return block.text;
    if (!cssLanguages.includes(lang)) source.fail(unknownStyleLanguage(lang, cssLanguages), block.start);
    const { inputs, outputs } = this.#state(environmentOf(context));
    const id = toStyleId(source.filename, index, lang);
    const input = padToSourcePosition(source, block, lang);
    if (lang === "css") checkImports(source, block);
    inputs.set(id, await hideServedImports(context, input));
    this.#blocksInProgress++;
    await context.load({ id }).finally(() => this.#blocksInProgress--);
    const output = revealServedImports(outputs.get(id) ?? "");
    checkUrls(source, block, output);
    allowServingUrls(environmentOf(context), output);
    return output === input ? block.text : restoreNesting(output, block.text);
  };

  plugins(): Plugin[] {
    const state = this.#state;
    return [
      {
        name: "tidos:css-input",
        enforce: "pre",
        config: async (config) => {
          this.#hasCssTools = await hasCssTools(config);
        },
        configResolved: ({ css, logger }) => {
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
            state(this.environment).outputs.set(id, css);
            return { code: "", map: { mappings: "" } };
          },
        },
      },
    ];
  }
}

/** Pads a block to the line and column that it has in its file, so that a preprocessor's errors point there. */
function padToSourcePosition(source: SourceFile, block: StyleBlock, lang: string): string {
  const { line, column } = source.positionAt(block.start);
  const text = indentedLanguages.includes(lang) ? dedent(block.text) : " ".repeat(column) + block.text;
  return "\n".repeat(line) + text;
}

function dedent(text: string): string {
  const indent = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? "";
  return text.replaceAll(new RegExp(`^${indent}`, "gm"), "");
}

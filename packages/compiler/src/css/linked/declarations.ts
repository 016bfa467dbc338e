import { type Declaration, withoutVendorPrefix } from "../ast.ts";
import { parseOutput } from "../parse.ts";
import type { Tokens } from "../tokens.ts";
import { type LinkedCssOptions, runLightningCss } from "./lightning.ts";
import { isRespelling } from "./respelling.ts";

export interface DeclarationText {
  readonly name: string;
  readonly value: string;
}

/** Minifies and lowers declarations one by one, so that none can displace another. */
export class DeclarationOptimizer {
  readonly #tokens: Tokens;
  readonly #options: LinkedCssOptions;
  readonly #cache = new Map<string, readonly DeclarationText[]>();

  constructor(tokens: Tokens, options: LinkedCssOptions) {
    this.#tokens = tokens;
    this.#options = options;
  }

  /** Each result names the declaration that it was made of. */
  optimize(run: readonly Declaration[]): (DeclarationText & { written: Declaration })[] {
    const written = run.map((declaration) => textOf(this.#tokens, declaration));
    const writtenNames = new Set(written.map(({ name }) => name.toLowerCase()));
    // A prefixed form that the author wrote may have another value, which a generated one must not override.
    const isWanted = (name: string, own: string): boolean =>
      name === own || name === withoutVendorPrefix(name) || !writtenNames.has(name);
    return written.flatMap((own, index) =>
      this.#cached(own)
        .filter(({ name }) => isWanted(name, own.name))
        .map((text) => ({ ...text, written: run[index]! })),
    );
  }

  #cached(written: DeclarationText): readonly DeclarationText[] {
    const key = `${written.name}:${written.value}`;
    let result = this.#cache.get(key);
    if (!result) this.#cache.set(key, (result = this.#optimizeOne(written)));
    return result;
  }

  #optimizeOne(written: DeclarationText): readonly DeclarationText[] {
    // Scripts read a custom property's text, and a prefixed property is already written for the browser that needs it.
    if (written.name.startsWith("-")) return [written];
    const { targets, minify } = this.#options;
    const minified = transformAlone(written, undefined);
    const lowered = targets ? transformAlone(written, targets) : minified;
    if (!minified || !lowered) return [written];

    const [only] = minified;
    const isExact = minified.length === 1 && only!.name === written.name && isRespelling(written.value, only!.value);
    if (JSON.stringify(lowered) === JSON.stringify(minified)) return isExact && minify ? minified : [written];
    // Where lightningcss approximates, the original comes last, for the browsers that understand it.
    return isExact ? lowered : [...lowered, written];
  }
}

/** Returns undefined if lightningcss fails, drops the declaration, or needs further rules to lower it. */
function transformAlone(
  { name, value }: DeclarationText,
  targets: LinkedCssOptions["targets"],
): DeclarationText[] | undefined {
  const output = parseOutput(runLightningCss(`a{${name}:${value}}`, { targets, minify: true }) ?? "");
  const rule = output?.nodes.length === 1 ? output.nodes[0] : undefined;
  if (!output || rule?.type !== "rule" || !rule.children.every((node) => node.type === "declaration")) return undefined;
  return rule.children.map((declaration) => textOf(output.tokens, declaration));
}

function textOf(tokens: Tokens, { name, value, isCustomProperty }: Declaration): DeclarationText {
  const text = tokens.text(value.from, value.to);
  return { name: tokens.text(name.from, name.to), value: text || (isCustomProperty ? " " : "") };
}

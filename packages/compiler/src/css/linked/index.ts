// Minifies and lowers a stylesheet that is linked. Given whole rules, lightningcss merges, reorders and drops their
// declarations, and not always correctly: it loses the standard `backdrop-filter` before a prefixed one, moves
// `font-variant-numeric` before the `font` that resets it, and folds `scale` into `transform`. So it gets the rules with
// placeholders for their declarations, and each declaration alone.
import type { CssNode, Declaration } from "../ast.ts";
import { parseOutput } from "../parse.ts";
import { type SimpleSelector, someSimple } from "../selector.ts";
import type { Tokens } from "../tokens.ts";
import { DeclarationOptimizer } from "./declarations.ts";
import { type LinkedCssOptions, runLightningCss } from "./lightning.ts";

export type { LinkedCssOptions };

const placeholder = "--tidos-declarations-";
const placeholderPattern = new RegExp(`([ \\t]*)${placeholder}(\\d+): ?0`, "g");

/**
 * Minifies the scoper's output, and lowers it for the target browsers. Every declaration stays, in its place. A rule
 * that lightningcss cannot parse is copied as it is.
 *
 * @example
 * optimizeLinkedCss("a{& b{color:#ff0000}}", { targets: { safari: 15 << 16 }, minify: true }); // "a b{color:red}"
 */
export function optimizeLinkedCss(css: string, options: LinkedCssOptions): string {
  const sheet = parseOutput(css);
  return sheet ? new RuleOptimizer(sheet.tokens, options).optimize(sheet.nodes) : css;
}

class RuleOptimizer {
  readonly #tokens: Tokens;
  readonly #options: LinkedCssOptions;
  readonly #declarations: DeclarationOptimizer;
  /** The declarations that each placeholder stands for. */
  readonly #runs: Declaration[][] = [];

  constructor(tokens: Tokens, options: LinkedCssOptions) {
    this.#tokens = tokens;
    this.#options = options;
    this.#declarations = new DeclarationOptimizer(tokens, options);
  }

  /** Tries all the nodes at once, and on failure each half, down to the rule that is the cause. */
  optimize(nodes: readonly CssNode[]): string {
    const output = nodes.some((node) => hasVerbatimRule(node, false))
      ? undefined
      : runLightningCss(this.#skeleton(nodes), this.#options);
    if (output !== undefined) return this.#fillIn(output);
    if (nodes.length > 1) {
      const middle = nodes.length >> 1;
      return this.optimize(nodes.slice(0, middle)) + this.optimize(nodes.slice(middle));
    }
    const node = nodes[0]!;
    // A stylesheet is read as UTF-8, and `@charset` is valid only at its very start.
    if (node.type === "at-rule" && node.name === "charset") return "";
    const isGroup = node.type === "at-rule" && node.kind === "group" && !node.scope;
    const text = isGroup ? `${this.#prelude(node)}{${this.optimize(node.children)}}` : this.#source(node);
    return this.#options.minify ? text : `${text}\n`;
  }

  /** Prints rules with one placeholder for each run of declarations. */
  #skeleton(nodes: readonly CssNode[]): string {
    let text = "";
    let run: Declaration[] | undefined;
    for (const node of nodes) {
      if (node.type !== "declaration") {
        run = undefined;
        text += `${this.#prelude(node)}{${this.#skeleton(node.children)}}`;
      } else if (run) {
        run.push(node);
      } else {
        run = [node];
        text += `${placeholder}${this.#runs.push(run) - 1}:0;`;
      }
    }
    return text;
  }

  #fillIn(skeleton: string): string {
    return skeleton.replace(placeholderPattern, (_match, indent: string, index: string) => {
      const declarations = this.#declarations.optimize(this.#runs[Number(index)]!);
      if (this.#options.minify) return declarations.map(({ name, value }) => `${name}:${value}`).join(";");
      return declarations.map(({ name, value }) => `${indent}${name}: ${value}`).join(";\n");
    });
  }

  #prelude(node: Exclude<CssNode, Declaration>): string {
    return this.#tokens.text(node.type === "at-rule" ? node.range.from : node.prelude.from, node.prelude.to);
  }

  #source(node: CssNode): string {
    const tokens = this.#tokens;
    if (node.type === "declaration") return `${tokens.text(node.name.from, node.value.to)};`;
    if (node.type === "at-rule") return tokens.text(node.range.from, node.range.to) + (node.hasBlock ? "" : ";");
    return tokens.text(node.prelude.from, tokens.after(node.prelude.to));
  }
}

/**
 * `@font-face`, `@import`, unknown at-rules and the like have nothing to lower. Nor has `@scope`, since each browser
 * that knows it also knows nesting, and lightningcss would change the specificity of `&` in it.
 */
function hasVerbatimRule(node: CssNode, parentUsesHas: boolean): boolean {
  if (node.type === "declaration") return false;
  if (node.type === "at-rule" && (node.kind === "opaque" || node.kind === "descriptors" || node.scope)) return true;
  const uses = (test: (simple: SimpleSelector) => boolean): boolean =>
    node.type === "rule" && node.selectors.some((selector) => someSimple(selector, test));
  if (uses((simple) => nestsInNth(simple) || nestsHas(simple, parentUsesHas))) return true;
  return node.children.some((child) => hasVerbatimRule(child, parentUsesHas || uses(isHas)));
}

function isHas({ name, selectors }: SimpleSelector): boolean {
  return name === "has" && selectors !== undefined;
}

/** A `:has()` in another is invalid. That voids a rule with all that it nests, but not the `:is()` that it is lowered to. */
function nestsHas(simple: SimpleSelector, parentUsesHas: boolean): boolean {
  const holdsHas = (inner: SimpleSelector): boolean => isHas(inner) || (parentUsesHas && inner.kind === "nesting");
  return isHas(simple) && simple.selectors!.some((selector) => someSimple(selector, holdsHas));
}

/** lightningcss flattens a rule with `:nth-child(2 of &)` without replacing that `&`. */
function nestsInNth({ name, selectors }: SimpleSelector): boolean {
  if (!selectors || !name.startsWith("nth-")) return false;
  return selectors.some((selector) => someSimple(selector, ({ kind }) => kind === "nesting"));
}

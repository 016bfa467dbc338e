// Minifies and lowers a stylesheet that is linked. Given whole rules, lightningcss merges, reorders and drops their
// declarations, and not always correctly: it loses the standard `backdrop-filter` before a prefixed one, moves
// `font-variant-numeric` before the `font` that resets it, and folds `scale` into `transform`. So it gets the rules with
// placeholders for their declarations, and each declaration alone.
import { SourceFile } from "../../source-file.ts";
import { type CssNode, type Declaration, firstToken } from "../ast.ts";
import { escapeEndTag } from "../minify.ts";
import { parseOutput } from "../parse.ts";
import { type SimpleSelector, someSimple } from "../selector.ts";
import { chainMaps, concat, mapOf, type Mark, type Printed } from "../source-map.ts";
import type { Tokens } from "../tokens.ts";
import type { MappedCss } from "../types.ts";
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
  return optimize(css, options)?.css ?? css;
}

/** As `optimizeLinkedCss`, for CSS that has a source map. */
export function optimizeMappedCss(input: MappedCss, options: LinkedCssOptions): MappedCss {
  const printed = optimize(input.css, options);
  if (!printed) return input;
  return { css: printed.css, map: () => chainMaps(mapOf(printed, new SourceFile("", input.css)), input.map()) };
}

/** Lowers the CSS of a `<style>` element. */
export function lowerInlineCss(css: string, targets: LinkedCssOptions["targets"]): string {
  return css && escapeEndTag(optimizeLinkedCss(css, { targets, minify: true }));
}

function optimize(css: string, options: LinkedCssOptions): Printed | undefined {
  const sheet = parseOutput(css);
  return sheet && new RuleOptimizer(sheet.tokens, options).optimize(sheet.nodes);
}

/** Declarations that follow one another, and the rule that they stand in. */
interface Run {
  readonly parent: CssNode | undefined;
  readonly declarations: Declaration[];
}

class RuleOptimizer {
  readonly #tokens: Tokens;
  readonly #options: LinkedCssOptions;
  readonly #declarations: DeclarationOptimizer;
  /** The declarations that each placeholder stands for. */
  readonly #runs: Run[] = [];

  constructor(tokens: Tokens, options: LinkedCssOptions) {
    this.#tokens = tokens;
    this.#options = options;
    this.#declarations = new DeclarationOptimizer(tokens, options);
  }

  /** Tries all the nodes at once, and on failure each half, down to the rule that is the cause. */
  optimize(nodes: readonly CssNode[]): Printed {
    const output = nodes.some((node) => hasVerbatimRule(node, false))
      ? undefined
      : runLightningCss(this.#skeleton(nodes), this.#options);
    if (output !== undefined) return this.#fillIn(output);
    if (nodes.length > 1) {
      const middle = nodes.length >> 1;
      return concat([this.optimize(nodes.slice(0, middle)), this.optimize(nodes.slice(middle))]);
    }
    const node = nodes[0]!;
    // A stylesheet is read as UTF-8, and `@charset` is valid only at its very start.
    if (node.type === "at-rule" && node.name === "charset") return concat([]);
    const isGroup = node.type === "at-rule" && node.kind === "group" && !node.scope;
    const parts = isGroup
      ? [this.#from(node, `${this.#prelude(node)}{`), this.optimize(node.children), "}"]
      : [this.#copy(node)];
    return concat([...parts, this.#options.minify ? "" : "\n"]);
  }

  /** Prints rules with one placeholder for each run of declarations. */
  #skeleton(nodes: readonly CssNode[], parent?: CssNode): string {
    let text = "";
    let run: Declaration[] | undefined;
    for (const node of nodes) {
      if (node.type !== "declaration") {
        run = undefined;
        text += `${this.#prelude(node)}{${this.#skeleton(node.children, node)}}`;
      } else if (run) {
        run.push(node);
      } else {
        run = [node];
        text += `${placeholder}${this.#runs.push({ parent, declarations: run }) - 1}:0;`;
      }
    }
    return text;
  }

  #fillIn(skeleton: string): Printed {
    const { minify } = this.#options;
    const ruleStarts = startsOfRules(skeleton);
    const parts: (Printed | string)[] = [];
    let copied = 0;
    for (const { 0: found, 1: indent, 2: number, index } of skeleton.matchAll(placeholderPattern)) {
      const { parent, declarations } = this.#runs[Number(number)]!;
      const ruleStart = ruleStarts.get(index + indent!.length) ?? index;
      parts.push(skeleton.slice(copied, ruleStart));
      if (ruleStart < index) parts.push(this.#from(parent ?? declarations[0]!, skeleton.slice(ruleStart, index)));
      for (const [position, { name, value, written }] of this.#declarations.optimize(declarations).entries()) {
        const separator = position === 0 ? "" : minify ? ";" : ";\n";
        parts.push(separator + (minify ? "" : indent), this.#from(written, `${name}:${minify ? "" : " "}${value}`));
      }
      copied = index + found.length;
    }
    return concat([...parts, skeleton.slice(copied)]);
  }

  #from(node: CssNode, css: string): Printed {
    return { css, marks: [[0, this.#tokens.offset(firstToken(node))]] };
  }

  #copy(node: CssNode): Printed {
    const starts = (each: CssNode): number[] => [
      this.#tokens.offset(firstToken(each)),
      ...(each.type === "declaration" ? [] : each.children.flatMap(starts)),
    ];
    return { css: this.#source(node), marks: starts(node).map((start, _, all): Mark => [start - all[0]!, start]) };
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

/** For the offset of each rule's first declaration, that of the rule. */
function startsOfRules(css: string): Map<number, number> {
  const sheet = parseOutput(css);
  const starts = new Map<number, number>();
  const pending = [...(sheet?.nodes ?? [])];
  for (const node of pending) {
    if (node.type === "declaration") continue;
    const [first] = node.children;
    const offsetOf = (each: CssNode): number => sheet!.tokens.offset(firstToken(each));
    if (first?.type === "declaration") starts.set(offsetOf(first), offsetOf(node));
    for (const child of node.children) pending.push(child);
  }
  return starts;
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

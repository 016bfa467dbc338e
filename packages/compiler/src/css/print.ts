import { cssTooLarge } from "../diagnostics/css.ts";
import {
  type AtRule,
  type CssNode,
  type Declaration,
  firstToken,
  hasSelectors,
  type ScopePrelude,
  type StyleRule,
} from "./ast.ts";
import type { KeyframeEdits } from "./keyframes.ts";
import { escapeEndTag, minify } from "./minify.ts";
import { type SelectorPrinter, unscoped } from "./selector-printer.ts";
import type { Mark, Printed } from "./source-map.ts";
import type { Tokens } from "./tokens.ts";

/** How many characters of repeated selectors are allowed, beyond an allowance for each token of the input. */
const repetitionLimit = 64 * 1024 * 1024;

/** A style rule that is printed as several, since its declarations and its nested rules need different selectors. */
interface SplitRule {
  readonly rule: StyleRule;
  selectorForDeclarations(): string;
  readonly selectorForNestedRules: string;
}

/** Prints a stylesheet, minified. A `SelectorPrinter` decides how its selectors are scoped. */
export class StylesheetPrinter {
  readonly #tokens: Tokens;
  readonly #edits: KeyframeEdits;
  #chunks: string[] = [];
  /** For each chunk that starts a rule or a declaration, its index and that of its token. */
  #starts: [chunk: number, token: number][] = [];
  #repeatedLength = 0;

  constructor(tokens: Tokens, edits: KeyframeEdits) {
    this.#tokens = tokens;
    this.#edits = edits;
  }

  /** The result is safe to put between `<style>` and `</style>`. */
  print(nodes: readonly CssNode[], selectors: SelectorPrinter): Printed {
    this.#chunks = [];
    this.#starts = [];
    this.#nodes(nodes, selectors);
    const marks: Mark[] = [];
    let css = "";
    for (const [index, chunk] of this.#chunks.entries()) {
      const start = this.#starts[marks.length];
      if (start?.[0] === index) marks.push([css.length, this.#tokens.offset(start[1])]);
      css += chunk.includes("</") ? escapeEndTag(chunk) : chunk;
    }
    return { css, marks };
  }

  /** Says that the next chunk comes from `node`, whatever was said of it before. */
  #mark(node: CssNode): void {
    if (this.#starts.at(-1)?.[0] === this.#chunks.length) this.#starts.pop();
    this.#starts.push([this.#chunks.length, firstToken(node)]);
  }

  /** Keeps the nodes in order, and wraps each run of them in the selector that it needs. */
  #nodes(nodes: readonly CssNode[], selectors: SelectorPrinter, parent?: SplitRule): void {
    let openWrapper: string | undefined;
    for (const node of nodes) {
      const wrapper = wrapperFor(node, selectors, parent);
      if (wrapper !== openWrapper) {
        if (openWrapper !== undefined) this.#closeBlock();
        this.#mark(parent?.rule ?? node);
        if (wrapper !== undefined) this.#chunks.push(wrapper, "{");
        if (parent && wrapper) this.#countRepetition(wrapper, parent.rule);
        openWrapper = wrapper;
      }
      this.#mark(node);
      if (node.type === "declaration") this.#declaration(node);
      else if (node.type === "rule") this.#styleRule(node, selectors);
      else if (node.type === "keyframe") this.#block(minify(this.#tokens, node.prelude), node.children, unscoped);
      else if (wrapper === undefined) this.#atRule(node, selectors, parent);
      else this.#atRule(node, hasSelectors(node) ? selectors : unscoped);
    }
    if (openWrapper !== undefined) this.#closeBlock();
  }

  #styleRule(rule: StyleRule, selectors: SelectorPrinter): void {
    const printed = selectors.rule(rule.selectors);
    if (!rule.hasNestedRules) return this.#block(printed.forDeclarations(), rule.children, unscoped);
    const { text, nested } = printed.forNestedRules();
    if (nested === unscoped) return this.#block(text, rule.children, unscoped);
    let forDeclarations: string | undefined;
    this.#nodes(rule.children, nested, {
      rule,
      selectorForDeclarations: () => (forDeclarations ??= printed.forDeclarations()),
      selectorForNestedRules: text,
    });
  }

  #atRule(rule: AtRule, selectors: SelectorPrinter, parent?: SplitRule): void {
    const tokens = this.#tokens;
    if (rule.kind === "opaque") {
      this.#chunks.push(minify(tokens, rule.range), rule.hasBlock ? "" : ";");
    } else if (rule.scope) {
      this.#scopeRule(rule.scope, rule.children, selectors);
    } else {
      const prelude = { from: rule.range.from, to: rule.prelude.to };
      if (this.#edits.alsoShared.has(rule.prelude.from)) this.#block(minify(tokens, prelude), rule.children, unscoped);
      this.#mark(rule);
      this.#chunks.push(minify(tokens, prelude, this.#edits.renamed), "{");
      if (rule.kind === "group") this.#nodes(rule.children, selectors, parent);
      else this.#nodes(rule.children, unscoped);
      this.#closeBlock();
    }
  }

  #scopeRule({ start, end }: ScopePrelude, children: readonly CssNode[], selectors: SelectorPrinter): void {
    const { text, nested } = selectors.scopeStart(start);
    this.#block(`@scope${text ? ` (${text})` : ""}${end ? ` to (${nested.scopeEnd(end)})` : ""}`, children, nested);
  }

  #declaration({ name, value, isCustomProperty }: Declaration): void {
    const tokens = this.#tokens;
    // Scripts can read a custom property's text, so it is not minified.
    const text = isCustomProperty
      ? tokens.text(value.from, value.to) || " "
      : minify(tokens, value, this.#edits.renamed);
    this.#chunks.push(`${tokens.text(name.from, name.to)}:${text}`, ";");
  }

  #block(prelude: string, children: readonly CssNode[], selectors: SelectorPrinter): void {
    this.#chunks.push(prelude, "{");
    this.#nodes(children, selectors);
    this.#closeBlock();
  }

  #closeBlock(): void {
    if (this.#chunks.at(-1) === ";") this.#chunks.pop();
    this.#chunks.push("}");
  }

  /** A long selector list over many alternating declarations and nested rules would make the output quadratic. */
  #countRepetition(selector: string, rule: StyleRule): void {
    this.#repeatedLength += selector.length;
    const limit = repetitionLimit + 64 * this.#tokens.length;
    if (this.#repeatedLength > limit) this.#tokens.fail(cssTooLarge(), rule.prelude.from);
  }
}

/** The selector of the style rule that `node` is printed in, if any. */
function wrapperFor(node: CssNode, selectors: SelectorPrinter, parent: SplitRule | undefined): string | undefined {
  if (!parent) return node.type === "declaration" ? selectors.implicitSelector() : undefined;
  if (!hasSelectors(node)) return parent.selectorForDeclarations();
  // A group rule such as `@media` may hold both declarations and rules, so it moves outside, and they are wrapped in it.
  return node.type === "at-rule" && !node.scope ? undefined : parent.selectorForNestedRules;
}

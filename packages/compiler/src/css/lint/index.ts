// Warnings for CSS that compiles, but that a browser would ignore or never match.
import type { Diagnostic } from "../../diagnostics/compile-error.ts";
import { unknownCssAtRule } from "../../diagnostics/css-warnings.ts";
import type { Problem } from "../../diagnostics/define.ts";
import { type AtRule, type CssNode, firstToken, type StyleRule, type Stylesheet } from "../ast.ts";
import { Origins } from "../origins.ts";
import { tryParse } from "../parse.ts";
import { type Tokens, Type } from "../tokens.ts";
import { checkCondition } from "./conditions.ts";
import { checkDeclaration } from "./declarations.ts";
import type { Reporter } from "./report.ts";
import { checkPseudos, checkScopedRule, isLocal, type Markup } from "./selectors.ts";
import { atRules } from "./vocabulary.ts";

/** Beyond this many for one code in one block, more would only hide the other codes. */
const warningLimit = 100;
const conditionalRules = new Set(["media", "container", "supports"]);

/** `markup` describes the file's elements. It is given only for a block that is scoped to them. */
export function lintStylesheet(sheet: Stylesheet, isNested: boolean, markup: Markup | undefined): Diagnostic[] {
  const { tokens, nodes } = asWritten(sheet, isNested);
  const linter = new Linter(tokens, markup);
  linter.visit(nodes, { isDescriptors: false, parentIsLocal: true });
  return linter.warnings;
}

/** The author's text is best, where it is CSS: a tool such as PostCSS drops comments, and adds what others wrote. */
function asWritten(sheet: Stylesheet, isNested: boolean): Stylesheet {
  const { block } = sheet.tokens;
  if (!block.map || block.written === undefined) return sheet;
  return tryParse({ ...block, css: block.written, map: undefined }, isNested) ?? sheet;
}

interface LintContext {
  readonly isDescriptors: boolean;
  readonly parentIsLocal: boolean;
}

class Linter implements Reporter {
  readonly tokens: Tokens;
  readonly warnings: Diagnostic[] = [];
  readonly #markup: Markup | undefined;
  /** The first token of the current node and of each node around it. */
  readonly #nodeStarts: number[] = [];
  readonly #origins: Origins;
  /** A mixin is reported once, however often it is included. */
  readonly #reported = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(tokens: Tokens, markup: Markup | undefined) {
    this.tokens = tokens;
    this.#markup = markup;
    this.#origins = new Origins(tokens.block);
  }

  visit(nodes: readonly CssNode[], context: LintContext): void {
    for (const node of nodes) {
      this.#nodeStarts.push(firstToken(node));
      if (node.type === "declaration") checkDeclaration(this, node, context.isDescriptors);
      else if (node.type === "rule") this.#styleRule(node, context);
      else if (node.type === "at-rule") this.#atRule(node, context);
      else this.visit(node.children, context);
      this.#nodeStarts.pop();
    }
  }

  warn(problem: Problem, token: number, last = token): void {
    const { tokens } = this;
    const count = this.#counts.get(problem.code) ?? 0;
    if (count >= warningLimit || this.#nodeStarts.some((start) => this.#isIgnored(problem.code, start))) return;
    // What came from an import has no span, as the author cannot mend it here.
    const span = this.#origins.spanOf({ start: tokens.offset(token), end: tokens.offset(tokens.after(last)) });
    const key = `${span?.start} ${problem.message}`;
    if (!span || this.#reported.has(key)) return;
    this.#reported.add(key);
    this.#counts.set(problem.code, count + 1);
    this.warnings.push(tokens.block.source.diagnose(problem, span));
  }

  #styleRule(rule: StyleRule, context: LintContext): void {
    const markup = this.#markup;
    for (const selector of rule.selectors) checkPseudos(this, selector);
    if (!markup) return this.visit(rule.children, context);
    checkScopedRule(this, rule, markup, context.parentIsLocal);
    const parentIsLocal =
      rule.hasNestedRules && rule.selectors.every((selector) => isLocal(selector.at(-1)!, context.parentIsLocal));
    this.visit(rule.children, { isDescriptors: false, parentIsLocal });
  }

  #atRule(rule: AtRule, context: LintContext): void {
    const meant = rule.kind === "opaque" && atRules.correct(rule.name);
    if (meant) this.warn(unknownCssAtRule(rule.name, meant), rule.range.from);
    if (conditionalRules.has(rule.name)) checkCondition(this, rule);
    const parentIsLocal = context.parentIsLocal && !rule.scope;
    this.visit(rule.children, { isDescriptors: rule.kind === "descriptors", parentIsLocal });
  }

  /** Whether a comment directly before the node at `start` says `tidos-ignore` with this code. */
  #isIgnored(code: string, start: number): boolean {
    const { tokens } = this;
    for (let index = start - 1; tokens.isTrivia(index); index--) {
      if (tokens.type(index) !== Type.Comment) continue;
      const [directive, ...codes] = tokens.text(index).match(/[\w-]+/g) ?? [];
      if (directive === "tidos-ignore" && codes.includes(code)) return true;
    }
    return false;
  }
}

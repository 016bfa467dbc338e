import { cssTooLarge, invalidAtRule } from "../diagnostics/css.ts";
import { type Dialect, unscoped } from "./dialect.ts";
import { minify } from "./minify.ts";
import { parseSelectors } from "./parse-selector.ts";
import { type AtRule, type Declaration, hasSelectors, type Item, type StyleRule } from "./rules.ts";
import type { Selector } from "./selector.ts";
import { type Tokens, Type } from "./tokens.ts";

const repetitionLimit = 64 * 1024 * 1024;

/** The style rule whose body is being printed. */
interface Enclosing {
  rule: StyleRule;
  subject(): string;
  context: string;
}

/** Prints a sheet, minified, with its selectors in some dialect. */
export class Printer {
  readonly #tokens: Tokens;
  readonly #edits: ReadonlyMap<number, string>;
  /** Selectors at the top level may start with a combinator. */
  readonly #isNested: boolean;
  #chunks: string[] = [];
  #repeated = 0;

  constructor(tokens: Tokens, edits: ReadonlyMap<number, string>, isNested: boolean) {
    this.#tokens = tokens;
    this.#edits = edits;
    this.#isNested = isNested;
  }

  print(items: Item[], dialect: Dialect): string {
    this.#chunks = [];
    this.#items(items, dialect, this.#isNested);
    return this.#chunks.join("");
  }

  /** Prints items in their order, each run of them under the selector that it needs. */
  #items(items: Item[], dialect: Dialect, isNested: boolean, enclosing?: Enclosing): void {
    let open: string | undefined;
    for (const item of items) {
      const head = enclosing ? headFor(item, enclosing) : item.type === "declaration" ? dialect.bare() : undefined;
      if (head !== open) {
        if (open !== undefined) this.#close();
        if (head !== undefined) this.#chunks.push(head, "{");
        if (enclosing && head) this.#count(head, enclosing.rule);
        open = head;
      }
      if (item.type === "declaration") this.#declaration(item);
      else if (item.type === "rule") this.#rule(item, dialect, isNested);
      else if (head === undefined) this.#atRule(item, dialect, isNested, enclosing);
      else this.#atRule(item, hasSelectors(item) ? dialect : unscoped, true);
    }
    if (open !== undefined) this.#close();
  }

  #rule(rule: StyleRule, dialect: Dialect, isNested: boolean): void {
    const heads = dialect.rule(parseSelectors(this.#tokens, rule.prelude, isNested));
    if (!rule.hasRules) return this.#block(heads.subject(), rule.body, unscoped, true);
    const { head, inside } = heads.context();
    if (inside === unscoped) return this.#block(head, rule.body, unscoped, true);
    let subject: string | undefined;
    this.#items(rule.body, inside, true, { rule, subject: () => (subject ??= heads.subject()), context: head });
  }

  #atRule(rule: AtRule, dialect: Dialect, isNested: boolean, enclosing?: Enclosing): void {
    const tokens = this.#tokens;
    if (rule.kind === "opaque") {
      this.#chunks.push(minify(tokens, rule.range), rule.hasBlock ? "" : ";");
    } else if (rule.name === "scope") {
      this.#scope(rule, dialect, isNested);
    } else {
      this.#chunks.push(minify(tokens, { from: rule.range.from, to: rule.prelude.to }, this.#edits), "{");
      if (rule.kind === "group") this.#items(rule.body, dialect, isNested, enclosing);
      else this.#descriptors(rule.body);
      this.#close();
    }
  }

  #scope({ range, prelude, body }: AtRule, dialect: Dialect, isNested: boolean): void {
    const tokens = this.#tokens;
    let index = prelude.from;
    const readSelectors = (isRelative: boolean): Selector[] | undefined => {
      if (tokens.type(index) !== Type.LeftParenthesis) return undefined;
      const selectors = parseSelectors(tokens, tokens.inside(index), isRelative);
      index = tokens.skipBlank(tokens.after(index));
      return selectors;
    };
    const { start, inside } = dialect.scope(readSelectors(isNested));
    const hasLimits = tokens.type(index) === Type.Ident && tokens.keyword(index) === "to";
    if (hasLimits) index = tokens.skipBlank(index + 1);
    const limits = hasLimits ? readSelectors(true) : undefined;
    if (index < prelude.to || (hasLimits && !limits)) {
      tokens.fail(invalidAtRule("scope", "Write `@scope (start)` or `@scope (start) to (limit)`."), range.from);
    }
    const head = `@scope${start ? ` (${start})` : ""}${limits ? ` to (${inside.limits(limits)})` : ""}`;
    this.#block(head, body, inside, true);
  }

  /** The body of an at-rule that holds no selectors, though it may hold keyframes or a page's margins. */
  #descriptors(items: Item[]): void {
    for (const item of items) {
      if (item.type === "declaration") this.#declaration(item);
      else if (item.type === "at-rule") this.#atRule(item, unscoped, true);
      else this.#block(minify(this.#tokens, item.prelude), item.body, unscoped, true);
    }
  }

  #declaration({ name, value, isCustom }: Declaration): void {
    const tokens = this.#tokens;
    // Scripts can read a custom property's text, so that stays as written.
    const text = isCustom ? tokens.text(value.from, value.to) || " " : minify(tokens, value, this.#edits);
    this.#chunks.push(`${tokens.text(name.from, name.to)}:${text}`, ";");
  }

  #block(head: string, body: Item[], dialect: Dialect, isNested: boolean): void {
    this.#chunks.push(head, "{");
    this.#items(body, dialect, isNested);
    this.#close();
  }

  #close(): void {
    if (this.#chunks.at(-1) === ";") this.#chunks.pop();
    this.#chunks.push("}");
  }

  #count(head: string, rule: StyleRule): void {
    this.#repeated += head.length;
    if (this.#repeated > repetitionLimit + 64 * this.#tokens.length)
      this.#tokens.fail(cssTooLarge(), rule.prelude.from);
  }
}

/** A group such as `@media` that holds rules gets no head: it goes around the heads of what it holds. */
function headFor(item: Item, { subject, context }: Enclosing): string | undefined {
  if (!hasSelectors(item)) return subject();
  return item.type === "at-rule" && item.name !== "scope" ? undefined : context;
}

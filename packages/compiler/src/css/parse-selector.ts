import { invalidGlobal, invalidGlobalList, invalidSelector, preprocessorSyntax } from "../diagnostics/css.ts";
import { minify } from "./minify.ts";
import { type CompoundSelector, simpleSelector, type SimpleSelector, type ComplexSelector } from "./selector.ts";
import { type TokenRange, type Tokens, Type } from "./tokens.ts";
import { unwrapGlobals } from "./unwrap-globals.ts";

const takesSelectorList = new Set(["is", "where", "not", "has"]);
const legacyPseudoElements = new Set(["before", "after", "first-line", "first-letter"]);
/** What CSS Modules, Vue and Angular use in place of `:global()`. A browser would silently drop the rule. */
const foreignGlobalSyntax = new Set(["global", "deep", "v-deep", "ng-deep"]);
const anySelector = "an element's name, `.class`, `#id`, `[attribute]` or `:pseudo-class`";

/** Parses a selector list and unwraps its `:global()`s. A relative selector may start with a combinator. */
export function parseSelectors(
  tokens: Tokens,
  { from, to }: TokenRange,
  isRelative: boolean,
  inGlobal = false,
): ComplexSelector[] {
  const selectors: ComplexSelector[] = [];
  for (let start = from, end = from; start <= to; start = ++end) {
    while (end < to && tokens.type(end) !== Type.Comma) end = tokens.after(end);
    const selector = new SelectorParser(tokens, { from: start, to: end }, inGlobal).read();
    const first = tokens.skipTrivia(start);
    for (const unwrapped of unwrapGlobals(selector) ?? tokens.fail(invalidGlobalList(), first)) {
      const { combinator } = unwrapped[0]!;
      if (combinator && !isRelative) tokens.fail(invalidSelector(`\`${combinator}\``, anySelector), first);
      selectors.push(unwrapped);
    }
  }
  return selectors;
}

class SelectorParser {
  readonly #tokens: Tokens;
  readonly #end: number;
  readonly #inGlobal: boolean;
  #index: number;
  /** The first token of the simple selector that is being read. */
  #simpleStart = 0;

  constructor(tokens: Tokens, range: TokenRange, inGlobal: boolean) {
    const { from, to } = tokens.trim(range);
    this.#tokens = tokens;
    this.#index = from;
    this.#end = to;
    this.#inGlobal = inGlobal;
  }

  read(): ComplexSelector {
    const selector: CompoundSelector[] = [];
    do {
      selector.push(this.#readCompound(this.#readCombinator()));
    } while (this.#index < this.#end);
    return selector;
  }

  #readCombinator(): string {
    const tokens = this.#tokens;
    const start = this.#index;
    const next = tokens.skipTrivia(start);
    const delim = tokens.delim(next);
    const isExplicit = delim === ">" || delim === "+" || delim === "~";
    this.#index = isExplicit ? tokens.skipTrivia(next + 1) : next;
    return isExplicit ? delim : next > start ? " " : "";
  }

  #readCompound(combinator: string): CompoundSelector {
    const tokens = this.#tokens;
    const simples: SimpleSelector[] = [];
    while (this.#index < this.#end && tokens.type(this.#index) !== Type.WhiteSpace) {
      const delim = tokens.delim(this.#index);
      if (delim === ">" || delim === "+" || delim === "~") break;
      if (tokens.type(this.#index) === Type.Comment) this.#index++;
      else simples.push(this.#readSimple(simples.length === 0));
    }
    if (simples.length === 0) this.#expected(anySelector, tokens.skipTrivia(this.#index));
    return { combinator, simples: this.#inGlobal ? simples.map((simple) => ({ ...simple, isGlobal: true })) : simples };
  }

  #readSimple(isFirst: boolean): SimpleSelector {
    const tokens = this.#tokens;
    const start = this.#index;
    this.#simpleStart = start;
    const type = tokens.type(start);
    const delim = tokens.delim(start);
    if (type === Type.Colon) return this.#readPseudo();
    if (type === Type.LeftSquareBracket) return this.#readAttribute();
    if (isFirst && (this.#isName(start) || delim === "|")) return this.#readType();
    if (type === Type.Hash) {
      if (/^#(?:-?\d|-$)/.test(tokens.text(start))) this.#expected("an id that starts with a letter", start);
      return this.#create("other", this.#take(1));
    }
    if (delim === "&") {
      if (tokens.type(start + 1) !== Type.Ident) return this.#create("nesting", this.#take(1));
      tokens.fail(preprocessorSyntax(tokens.text(start, start + 2), "the name in full"), start);
    }
    if (delim !== ".") this.#expected(isFirst ? anySelector : "a space, a comma or `{`", start);
    if (tokens.type(start + 1) !== Type.Ident) this.#expected("a class name", start + 1);
    return this.#create("class", this.#take(2));
  }

  /** Reads `name`, `*`, or either with a namespace prefix: `svg|a`. */
  #readType(): SimpleSelector {
    const start = this.#index;
    const bar = this.#tokens.delim(start) === "|" ? start : start + 1;
    const name = this.#tokens.delim(bar) === "|" ? bar + 1 : start;
    if (!this.#isName(name)) this.#expected("an element's name", name);
    return this.#create("type", this.#take(name + 1 - start), this.#tokens.keyword(name));
  }

  #readAttribute(): SimpleSelector {
    const tokens = this.#tokens;
    const inside = tokens.inside(this.#index);
    // One letter for each token, so that a pattern can check the grammar: n is a name, s a string.
    let shape = "";
    for (let index = inside.from; index < inside.to; index++) {
      const type = tokens.type(index);
      if (tokens.isTrivia(index)) continue;
      shape += type === Type.Ident ? "n" : type === Type.String ? "s" : (tokens.delim(index) ?? "?");
    }
    if (!/^(?:[n*]?\|)?n(?:[~|^$*]?=[ns]n?)?$/.test(shape)) {
      const found = `\`${tokens.text(this.#index, inside.to + 1).slice(0, 40)}\``;
      tokens.fail(invalidSelector(found, '`[name]` or `[name="value"]`'), this.#index);
    }
    this.#index = inside.to + 1;
    return this.#create("other", `[${minify(tokens, inside)}]`);
  }

  #readPseudo(): SimpleSelector {
    const tokens = this.#tokens;
    const start = this.#index;
    const at = tokens.type(start + 1) === Type.Colon ? start + 2 : start + 1;
    const isFunction = tokens.type(at) === Type.Function;
    if (!isFunction && tokens.type(at) !== Type.Ident) this.#expected("a pseudo-class, or `;` after a declaration", at);
    const name = tokens.keyword(at);
    const kind = at > start + 1 || legacyPseudoElements.has(name) ? "pseudo-element" : "pseudo-class";
    const text = this.#take(at + 1 - start);
    const inside = tokens.inside(at);
    this.#index = tokens.after(at);
    if (name === "global" && isFunction && kind === "pseudo-class") {
      return this.#create("global", text, name, parseSelectors(tokens, inside, true, true));
    }
    if (foreignGlobalSyntax.has(name)) tokens.fail(invalidGlobal(isFunction ? `${text})` : text), start);
    if (!isFunction) return this.#create(kind, text, name);
    const first = takesSelectorList.has(name) ? inside.from : this.#nthSelectorsStart(name, inside);
    if (tokens.skipTrivia(first) >= inside.to) return this.#create(kind, `${text}${minify(tokens, inside)})`, name);
    const selectors = parseSelectors(tokens, { from: first, to: inside.to }, name === "has", this.#inGlobal);
    const formula = first > inside.from ? `${minify(tokens, { from: inside.from, to: first })} ` : "";
    return this.#create(kind, text + formula, name, selectors);
  }

  /** The index after the `of` in `:nth-child(2 of …)`, or the end of the argument if it has none. */
  #nthSelectorsStart(name: string, { from, to }: TokenRange): number {
    if (name !== "nth-child" && name !== "nth-last-child") return to;
    for (let index = from; index < to; index = this.#tokens.after(index)) {
      if (this.#tokens.type(index) === Type.Ident && this.#tokens.keyword(index) === "of") return index + 1;
    }
    return to;
  }

  #create(kind: SimpleSelector["kind"], text: string, name = "", selectors?: ComplexSelector[]): SimpleSelector {
    return simpleSelector(kind, text, name, selectors, this.#simpleStart);
  }

  #isName(index: number): boolean {
    return this.#tokens.type(index) === Type.Ident || this.#tokens.delim(index) === "*";
  }

  #take(count: number): string {
    const text = this.#tokens.text(this.#index, (this.#index += count));
    // A hex escape consumes one space after it, which must not be a descendant combinator.
    return text.includes("\\") && /\\[\da-f]{1,6}$/i.test(text) ? `${text} ` : text;
  }

  #expected(what: string, index: number): never {
    const text = this.#tokens.text(index).slice(0, 40);
    this.#tokens.fail(invalidSelector(text.trim() ? `\`${text}\`` : "a space", what), index);
  }
}

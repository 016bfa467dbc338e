import { invalidGlobal, invalidGlobalList, invalidSelector, preprocessorSyntax } from "../diagnostics/css.ts";
import { minify } from "./minify.ts";
import { type Compound, createPart, type Part, type Selector } from "./selector.ts";
import { type Range, type Tokens, Type } from "./tokens.ts";
import { unwrapGlobals } from "./unwrap-globals.ts";

const takesSelectors = new Set(["is", "where", "not", "has"]);
const oneColonElements = new Set(["before", "after", "first-line", "first-letter"]);
/** How other tools lift the scope. A browser would drop the rule without a word. */
const foreignEscapes = new Set(["global", "deep", "v-deep", "ng-deep"]);
const anySelector = "an element's name, `.class`, `#id`, `[attribute]` or `:pseudo-class`";

/** Parses a selector list and unwraps its `:global()`s. A relative selector may start with a combinator. */
export function parseSelectors(tokens: Tokens, { from, to }: Range, isRelative: boolean, inGlobal = false): Selector[] {
  const selectors: Selector[] = [];
  for (let start = from, end = from; start <= to; start = ++end) {
    while (end < to && tokens.type(end) !== Type.Comma) end = tokens.after(end);
    const selector = new SelectorReader(tokens, { from: start, to: end }, inGlobal).read();
    const first = tokens.skipBlank(start);
    for (const unwrapped of unwrapGlobals(selector) ?? tokens.fail(invalidGlobalList(), first)) {
      const { combinator } = unwrapped[0]!;
      if (combinator && !isRelative) tokens.fail(invalidSelector(`\`${combinator}\``, anySelector), first);
      selectors.push(unwrapped);
    }
  }
  return selectors;
}

class SelectorReader {
  readonly #tokens: Tokens;
  readonly #end: number;
  readonly #inGlobal: boolean;
  #index: number;

  constructor(tokens: Tokens, range: Range, inGlobal: boolean) {
    const { from, to } = tokens.trim(range);
    this.#tokens = tokens;
    this.#index = from;
    this.#end = to;
    this.#inGlobal = inGlobal;
  }

  read(): Selector {
    const selector: Selector = [];
    do {
      selector.push(this.#readCompound(this.#readCombinator()));
    } while (this.#index < this.#end);
    return selector;
  }

  #readCombinator(): string {
    const tokens = this.#tokens;
    const start = this.#index;
    const next = tokens.skipBlank(start);
    const sign = tokens.sign(next);
    const isExplicit = sign === ">" || sign === "+" || sign === "~";
    this.#index = isExplicit ? tokens.skipBlank(next + 1) : next;
    return isExplicit ? sign : next > start ? " " : "";
  }

  #readCompound(combinator: string): Compound {
    const tokens = this.#tokens;
    const parts: Part[] = [];
    while (this.#index < this.#end && tokens.type(this.#index) !== Type.WhiteSpace) {
      const sign = tokens.sign(this.#index);
      if (sign === ">" || sign === "+" || sign === "~") break;
      if (tokens.type(this.#index) === Type.Comment) this.#index++;
      else parts.push(this.#readPart(parts.length === 0));
    }
    if (parts.length === 0) this.#expected(anySelector, tokens.skipBlank(this.#index));
    if (this.#inGlobal) for (const part of parts) part.isGlobal = true;
    return { combinator, parts };
  }

  #readPart(isFirst: boolean): Part {
    const tokens = this.#tokens;
    const start = this.#index;
    const type = tokens.type(start);
    const sign = tokens.sign(start);
    if (type === Type.Colon) return this.#readPseudo();
    if (type === Type.LeftSquareBracket) return this.#readAttribute();
    if (isFirst && (this.#isName(start) || sign === "|")) return this.#readType();
    if (type === Type.Hash) {
      if (/^#(?:-?\d|-$)/.test(tokens.text(start))) this.#expected("an id that starts with a letter", start);
      return createPart("other", this.#take(1));
    }
    if (sign === "&") {
      if (tokens.type(start + 1) !== Type.Ident) return createPart("parent", this.#take(1));
      tokens.fail(preprocessorSyntax(tokens.text(start, start + 2), "the name in full"), start);
    }
    if (sign !== ".") this.#expected(isFirst ? anySelector : "a space, a comma or `{`", start);
    if (tokens.type(start + 1) !== Type.Ident) this.#expected("a class name", start + 1);
    return createPart("class", this.#take(2));
  }

  #readType(): Part {
    const start = this.#index;
    const bar = this.#tokens.sign(start) === "|" ? start : start + 1;
    const name = this.#tokens.sign(bar) === "|" ? bar + 1 : start;
    if (!this.#isName(name)) this.#expected("an element's name", name);
    return createPart("type", this.#take(name + 1 - start), this.#tokens.keyword(name));
  }

  #readAttribute(): Part {
    const tokens = this.#tokens;
    const inside = tokens.inside(this.#index);
    let shape = "";
    for (let index = inside.from; index < inside.to; index++) {
      const type = tokens.type(index);
      if (tokens.isBlank(index)) continue;
      shape += type === Type.Ident ? "n" : type === Type.String ? "s" : (tokens.sign(index) ?? "?");
    }
    if (!/^(?:[n*]?\|)?n(?:[~|^$*]?=[ns]n?)?$/.test(shape)) {
      const found = `\`${tokens.text(this.#index, inside.to + 1).slice(0, 40)}\``;
      tokens.fail(invalidSelector(found, '`[name]` or `[name="value"]`'), this.#index);
    }
    this.#index = inside.to + 1;
    return createPart("other", `[${minify(tokens, inside)}]`);
  }

  #readPseudo(): Part {
    const tokens = this.#tokens;
    const start = this.#index;
    const at = tokens.type(start + 1) === Type.Colon ? start + 2 : start + 1;
    const isFunction = tokens.type(at) === Type.Function;
    if (!isFunction && tokens.type(at) !== Type.Ident) this.#expected("a pseudo-class, or `;` after a declaration", at);
    const name = tokens.keyword(at);
    const kind = at > start + 1 || oneColonElements.has(name) ? "pseudo-element" : "pseudo-class";
    const text = this.#take(at + 1 - start);
    const inside = tokens.inside(at);
    this.#index = tokens.after(at);
    if (name === "global" && isFunction && kind === "pseudo-class") {
      return createPart("global", text, name, parseSelectors(tokens, inside, true, true));
    }
    if (foreignEscapes.has(name)) tokens.fail(invalidGlobal(isFunction ? `${text})` : text), start);
    if (!isFunction) return createPart(kind, text, name);
    const first = takesSelectors.has(name) ? inside.from : this.#afterOf(name, inside);
    if (tokens.skipBlank(first) >= inside.to) return createPart(kind, `${text}${minify(tokens, inside)})`, name);
    const selectors = parseSelectors(tokens, { from: first, to: inside.to }, name === "has", this.#inGlobal);
    const formula = first > inside.from ? `${minify(tokens, { from: inside.from, to: first })} ` : "";
    return createPart(kind, text + formula, name, selectors);
  }

  /** Where the selectors of `:nth-child(2 of …)` start. The end, if there are none. */
  #afterOf(name: string, { from, to }: Range): number {
    if (name !== "nth-child" && name !== "nth-last-child") return to;
    for (let index = from; index < to; index = this.#tokens.after(index)) {
      if (this.#tokens.type(index) === Type.Ident && this.#tokens.keyword(index) === "of") return index + 1;
    }
    return to;
  }

  #isName(index: number): boolean {
    return this.#tokens.type(index) === Type.Ident || this.#tokens.sign(index) === "*";
  }

  #take(count: number): string {
    const text = this.#tokens.text(this.#index, (this.#index += count));
    // An escape that is still open would swallow the space of a combinator after it.
    return text.includes("\\") && /\\[\da-f]{1,6}$/i.test(text) ? `${text} ` : text;
  }

  #expected(what: string, index: number): never {
    const text = this.#tokens.text(index).slice(0, 40);
    this.#tokens.fail(invalidSelector(text.trim() ? `\`${text}\`` : "a space", what), index);
  }
}

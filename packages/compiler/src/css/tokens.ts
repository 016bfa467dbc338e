import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import { ident, string } from "css-tree/utils";
import { cssTooDeep, unclosedCss, unexpectedCss } from "../diagnostics/css.ts";
import type { Problem } from "../diagnostics/define.ts";
import { failAt } from "./blame.ts";
import type { CssBlock } from "./types.ts";

export { Type };

/** Tokens by index; `to` is excluded. */
export interface Range {
  from: number;
  to: number;
}

const depthLimit = 512;

const closerOf = new Map([
  [Type.LeftCurlyBracket, "}"],
  [Type.LeftSquareBracket, "]"],
  [Type.LeftParenthesis, ")"],
  [Type.Function, ")"],
]);

/** A block's tokens, with its brackets paired. A browser closes what is left open; here that is an error. */
export class Tokens {
  readonly block: CssBlock;
  readonly #types: number[] = [];
  readonly #starts: number[] = [];
  /** For a token that opens a bracket, the one that closes it; for any other, itself. */
  readonly #lasts: number[] = [];

  constructor(block: CssBlock) {
    this.block = block;
    tokenize(block.css, (type, start) => {
      this.#lasts.push(this.#types.length);
      this.#types.push(type);
      this.#starts.push(start);
    });
    this.#starts.push(block.css.length);
    this.#pairBrackets();
  }

  get length(): number {
    return this.#types.length;
  }

  type(index: number): number {
    return this.#types[index] ?? Type.EOF;
  }

  text(from: number, to: number = from + 1): string {
    return this.block.css.slice(this.#starts[from] ?? this.block.css.length, this.#starts[to]);
  }

  /** What a name or a string says, without its escapes and punctuation. */
  value(index: number): string {
    const type = this.type(index);
    const text = this.text(index);
    if (type === Type.String) return string.decode(text);
    const name = type === Type.Function ? text.slice(0, -1) : type === Type.AtKeyword ? text.slice(1) : text;
    return name.includes("\\") ? ident.decode(name) : name;
  }

  keyword(index: number): string {
    return this.value(index).toLowerCase();
  }

  /** The character of a token that is one sign, such as `>` or `&`. */
  sign(index: number): string | undefined {
    return this.type(index) === Type.Delim ? this.text(index) : undefined;
  }

  /** The index after a token, and after all that it opens. */
  after(index: number): number {
    return this.#lasts[index]! + 1;
  }

  inside(index: number): Range {
    return { from: index + 1, to: this.#lasts[index]! };
  }

  isBlank(index: number): boolean {
    const type = this.#types[index];
    return type === Type.WhiteSpace || type === Type.Comment;
  }

  skipBlank(index: number): number {
    while (this.isBlank(index)) index++;
    return index;
  }

  trim({ from, to }: Range): Range {
    while (from < to && this.isBlank(from)) from++;
    while (from < to && this.isBlank(to - 1)) to--;
    return { from, to };
  }

  fail(problem: Problem, index: number): never {
    failAt(this.block, problem, this.#starts[index] ?? this.block.css.length);
  }

  #pairBrackets(): void {
    const open: number[] = [];
    this.#checkLastToken();
    for (let index = 0; index < this.length; index++) {
      const type = this.#types[index]!;
      if (closerOf.has(type)) {
        if (open.push(index) > depthLimit) this.fail(cssTooDeep(depthLimit), index);
      } else if (
        type === Type.RightCurlyBracket ||
        type === Type.RightSquareBracket ||
        type === Type.RightParenthesis
      ) {
        const opener = open.pop();
        const closer = this.text(index);
        if (opener === undefined || (this.type(opener) === Type.LeftCurlyBracket && closer !== "}")) {
          this.fail(unexpectedCss(closer, "It closes nothing; remove it, or add the bracket that opens it."), index);
        }
        if (closerOf.get(this.type(opener)) !== closer) this.#failUnclosed(opener);
        this.#lasts[opener] = index;
      } else if (type === Type.BadString) {
        this.fail(unclosedCss("string", this.text(index)[0]!), index);
      } else if (this.sign(index) === "\\") {
        this.fail(unexpectedCss("\\", "It escapes nothing; remove it."), index);
      } else if (type === Type.BadUrl) {
        this.fail(unexpectedCss("url(", "Close it with `)`, and put the address in quotes."), index);
      }
    }
    if (open.length > 0) this.#failUnclosed(open.at(-1)!);
  }

  /** The tokenizer lets the end of the text close a comment, a string or a URL. */
  #checkLastToken(): void {
    const index = this.length - 1;
    const type = this.type(index);
    const text = this.text(index);
    if (type === Type.Comment && !text.slice(2).endsWith("*/")) {
      this.fail(unclosedCss("comment", "*/"), index);
    }
    if (type !== Type.String && type !== Type.Url) return;
    const closer = type === Type.Url ? ")" : text[0]!;
    if (!text.slice(1).replace(/\\./gs, "_").endsWith(closer)) {
      this.fail(unclosedCss(type === Type.Url ? "`url(`" : "string", closer), index);
    }
  }

  #failUnclosed(opener: number): never {
    this.fail(unclosedCss(`\`${this.text(opener).slice(-40)}\``, closerOf.get(this.type(opener))!), opener);
  }
}

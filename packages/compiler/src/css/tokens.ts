import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import { ident, string } from "css-tree/utils";
import { cssTooDeep, unclosedCss, unexpectedCss } from "../diagnostics/css.ts";
import type { Problem } from "../diagnostics/define.ts";
import { Origins } from "./origins.ts";
import type { CssBlock } from "./types.ts";

export { Type };

/** A range of token indexes. `to` is excluded. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

const depthLimit = 512;

const closerOf = new Map([
  [Type.LeftCurlyBracket, "}"],
  [Type.LeftSquareBracket, "]"],
  [Type.LeftParenthesis, ")"],
  [Type.Function, ")"],
]);

/** A block's tokens, with matching brackets paired. A browser closes what is left open; here that is an error. */
export class Tokens {
  readonly block: CssBlock;
  readonly #types: number[] = [];
  readonly #starts: number[] = [];
  /** For an opening bracket or a function, the index of its closing bracket. For any other token, its own index. */
  readonly #closers: number[] = [];

  constructor(block: CssBlock) {
    this.block = block;
    tokenize(block.css, (type, start) => {
      this.#closers.push(this.#types.length);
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

  /** Where a token starts in the block's CSS. */
  offset(index: number): number {
    return this.#starts[index] ?? this.block.css.length;
  }

  text(from: number, to: number = from + 1): string {
    return this.block.css.slice(this.offset(from), this.#starts[to]);
  }

  /** The value of a name or a string: escapes are decoded, and quotes, `@` or `(` are left off. */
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

  /** The character of a delim token, such as `>` or `&`. */
  delim(index: number): string | undefined {
    return this.type(index) === Type.Delim ? this.text(index) : undefined;
  }

  /** The index after a component value: one token, or a whole block or function. */
  after(index: number): number {
    return this.#closers[index]! + 1;
  }

  /** The tokens between the brackets of the block or function at `index`. */
  inside(index: number): TokenRange {
    return { from: index + 1, to: this.#closers[index]! };
  }

  /** Whitespace or a comment. */
  isTrivia(index: number): boolean {
    const type = this.#types[index];
    return type === Type.WhiteSpace || type === Type.Comment;
  }

  skipTrivia(index: number): number {
    while (this.isTrivia(index)) index++;
    return index;
  }

  trim({ from, to }: TokenRange): TokenRange {
    while (from < to && this.isTrivia(from)) from++;
    while (from < to && this.isTrivia(to - 1)) to--;
    return { from, to };
  }

  fail(problem: Problem, index: number): never {
    return new Origins(this.block).fail(problem, this.offset(index));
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
        this.#closers[opener] = index;
      } else if (type === Type.BadString) {
        this.fail(unclosedCss("string", this.text(index)[0]!), index);
      } else if (this.delim(index) === "\\") {
        this.fail(unexpectedCss("\\", "It escapes nothing; remove it."), index);
      } else if (type === Type.BadUrl) {
        this.fail(unexpectedCss("url(", "Close it with `)`, and put the address in quotes."), index);
      }
    }
    if (open.length > 0) this.#failUnclosed(open.at(-1)!);
  }

  /** The tokenizer accepts a comment, string or URL that is still open at the end of the input. */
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

// Generated code is a tree of strings. Text that was copied from the source keeps its offset, for the source map.
import { lastAtOrBefore } from "../source-file.ts";

/** The source's text from `origin` on. With no text, it marks what follows as coming from there. */
export interface Copied {
  origin: number;
  text: string;
}

export type Js = string | Copied | Js[];

export function js(strings: TemplateStringsArray, ...values: Js[]): Js {
  const pieces: Js[] = [strings[0]!];
  for (let index = 0; index < values.length; index++) pieces.push(values[index]!, strings[index + 1]!);
  return pieces;
}

export function join(items: Js[], separator = ", "): Js {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

/** A string literal. JSON leaves U+2028 and U+2029 unescaped, and source maps would count them as line ends. */
export function quote(text: string): string {
  const literal = JSON.stringify(text);
  if (!literal.includes("\u2028") && !literal.includes("\u2029")) return literal;
  return literal.replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

/** An entry of an object literal. Written plainly, `__proto__` would set the prototype. */
export function property(name: string, value: Js): Js {
  return [name === "__proto__" ? '["__proto__"]' : /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name), ": ", value];
}

export interface Layout {
  code: string;
  copies: Copied[];
  /** Where each of `copies` starts in `code`. */
  starts: number[];
}

/** Deeper code is not indented further, so that its size stays in step with the source's. */
const deepestIndent = 12;

/** Joins the pieces. Generated lines are indented after one that ends in `{`, and up to one that starts with `}`. */
export function layOut(root: Js): Layout {
  const layout: Layout = { code: "", copies: [], starts: [] };
  let depth = 0;
  let isNewLine = false;
  let opens = false;

  function indent(closes: boolean): void {
    if (closes && depth > 0) depth--;
    layout.code += "\t".repeat(Math.min(depth, deepestIndent));
    isNewLine = false;
  }

  function write(text: string): void {
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf("\n", start) + 1 || text.length;
      if (isNewLine) indent(text[start] === "}");
      layout.code += text.slice(start, end);
      isNewLine = text[end - 1] === "\n";
      const last = end - (isNewLine ? 2 : 1);
      if (last >= start) opens = text[last] === "{";
      if (isNewLine && opens) depth++;
      opens &&= !isNewLine;
    }
  }

  for (const stack = [root]; stack.length > 0; ) {
    const piece = stack.pop()!;
    if (typeof piece === "string") write(piece);
    else if (Array.isArray(piece)) for (let index = piece.length; index-- > 0; ) stack.push(piece[index]!);
    else {
      if (isNewLine) indent(false);
      layout.copies.push(piece);
      layout.starts.push(layout.code.length);
      layout.code += piece.text;
      opens &&= piece.text === "";
    }
  }
  return layout;
}

/** The offset in the source that an offset in the code comes from. */
export function originOf({ copies, starts }: Layout, offset: number): number | undefined {
  const index = lastAtOrBefore(starts, offset);
  const copy = copies[index];
  return copy && copy.origin + Math.min(offset - starts[index]!, copy.text.length);
}

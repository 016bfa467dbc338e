import { slotCall } from "../diagnostics/habits.ts";
import type { Node } from "../nodes.ts";
import { readBraces, readRawExpression } from "./braces.ts";
import { readDeclaration } from "./declarations.ts";
import { readEndTag } from "./end-tag.ts";
import { refuseFrontmatterInText } from "./frontmatter.ts";
import { append, closeAll } from "./nesting.ts";
import { placeholder, type Parser } from "./parser.ts";
import { readStartTag, startsDeclaredComponent, startsName } from "./start-tag.ts";
import { appendText } from "./text.ts";

type Reader = (parser: Parser) => void;

const delimiters = /[<{\0]|\}\}|@(?:html|slot)\{/g;
const textOnlyEnd = /<\/(?:title|textarea)(?=[\t\n\f\r />])/iy;
/** `</>`, and the misspellings `<//>` and `</ div>`. */
const irregularEndTag = /<\/(?:\/|\s*[\p{L}$_][\p{L}\d$_.:-]*)?\s*>/uy;

function readInterpolation(parser: Parser): void {
  const start = parser.offset++;
  append(parser, {
    type: "Expression",
    ...parser.since(start),
    expression: parser.interpolations!.get(start)!,
    raw: false,
  });
}

function refuseSlotCall(parser: Parser): void {
  parser.fail(slotCall("@slot{…}"));
}

function tagReader(parser: Parser, offset: number): Reader | undefined {
  const { textOnly } = parser.top;
  if (textOnly) return parser.peek(textOnlyEnd, offset)?.toLowerCase() === `</${textOnly}` ? readEndTag : undefined;
  const next = parser.text[offset + 1];
  if (parser.isText) {
    if (next === "/") return startsDeclaredComponent(parser, offset + 2) ? readEndTag : undefined;
    return startsDeclaredComponent(parser, offset + 1) ? readStartTag : undefined;
  }
  if (next === "!" || next === "?") return readDeclaration;
  if (next === "/")
    return startsName(parser, offset + 2) || parser.peek(irregularEndTag, offset) ? readEndTag : undefined;
  if (next === "{" && parser.text[offset + 2] === "{") return undefined;
  return next === ">" || startsName(parser, offset + 1) ? readStartTag : undefined;
}

/** The reader of the construct that a delimiter starts, or `undefined` if it is only text, as in `a < b`. */
function readerAt(parser: Parser, delimiter: string, offset: number): Reader | undefined {
  if (delimiter === "<") return tagReader(parser, offset);
  if (delimiter === placeholder) return readInterpolation;
  if (parser.interpolations) return undefined;
  if (delimiter === "@html{") return readRawExpression;
  if (delimiter === "@slot{") return refuseSlotCall;
  return delimiter === "{" && parser.text[offset + 1] !== "{" ? readBraces : undefined;
}

/** Plain text may be Markdown with a front matter of its own, after ours. */
function mayHoldFrontmatter({ stack, interpolations, isText, hasFrontmatter }: Parser): boolean {
  return stack.length === 1 && !interpolations && !(isText && hasFrontmatter);
}

/** Reads text up to the next tag or brace, and returns the reader for that, or `undefined` at the end of the source. */
function readText(parser: Parser): Reader | undefined {
  const { text, offset: start } = parser;
  let value = "";
  let copied = start;
  for (let from = start; ; ) {
    delimiters.lastIndex = from;
    const found = delimiters.exec(text);
    const offset = found?.index ?? text.length;
    const reader = found ? readerAt(parser, found[0], offset) : undefined;
    if (reader || !found) {
      parser.offset = offset;
      if (mayHoldFrontmatter(parser)) refuseFrontmatterInText(parser, start);
      appendText(parser, value + text.slice(copied, offset), start, false);
      return reader;
    }
    from = offset + 1;
    if (found[0] === "<" && text[from] === "/" && !parser.top.textOnly && !parser.isText) {
      // A browser would take `</3` for the start of a comment, and hide what follows.
      value += `${text.slice(copied, offset)}&lt;`;
      copied = from;
    } else if (found[0] !== "<" && !parser.interpolations) {
      value += text.slice(copied, from);
      copied = ++from;
    }
  }
}

/** Reads from the current offset to the end. It does not recurse, so no input can overflow the call stack. */
export function readMarkup(parser: Parser): Node[] {
  for (let reader = readText(parser); reader; reader = readText(parser)) reader(parser);
  closeAll(parser);
  return parser.root.children;
}

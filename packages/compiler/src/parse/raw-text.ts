// The body of a `<script>`, a `<style>` and their kin, in which only the end tag has a meaning.
import { endOfRawText } from "#runtime/facts";
import { endOfStyle } from "../css/index.ts";
import { misplacedInterpolation, unclosedElement } from "../diagnostics/syntax.ts";
import type { Element } from "../nodes.ts";
import { htmlName, keepsStyle } from "../tree.ts";
import { hole, type Parser } from "./parser.ts";
import { appendText } from "./text.ts";

/** Such a style is printed from its CSS, so it may have `</style>` in a string. Any other ends where a browser ends it. */
function isFilesOwnStyle(parser: Parser, element: Element): boolean {
  if (htmlName(element) !== "style" || parser.holes) return false;
  return !parser.stack.some(({ node }) => keepsStyle(node) || htmlName(node) === "html");
}

export function readRawText(parser: Parser, element: Element, name: string): void {
  const start = parser.offset;
  parser.offset = isFilesOwnStyle(parser, element)
    ? endOfStyle(parser.text, start)
    : endOfRawText(parser.text, start, name);
  if (parser.offset < 0) parser.fail(unclosedElement(element.name), element.start);
  const value = parser.text.slice(start, parser.offset);
  if (value.includes(hole)) {
    const fix = "Hand data to a script with json=${value} or a data-* attribute, and to CSS with a custom property.";
    parser.fail(misplacedInterpolation(`the body of <${name}>`, fix), start + value.indexOf(hole));
  }
  appendText(parser, value, start, true);
}

// Raw text elements, such as `<script>` and `<style>`, in whose content only the end tag is markup.
import { endOfRawText } from "#runtime/facts";
import { endOfStyle } from "../css/index.ts";
import { misplacedInterpolation, unclosedElement } from "../diagnostics/syntax.ts";
import type { Element } from "../nodes.ts";
import { htmlName, keepsStyle } from "../tree.ts";
import { placeholder, type Parser } from "./parser.ts";
import { appendText } from "./text.ts";

/**
 * Whether the compiler takes this `<style>` out of the markup. It is then tokenized as CSS, and may have `</style>` in a
 * string. Any other ends at the first `</style>`, as in a browser.
 */
function isFilesOwnStyle(parser: Parser, element: Element): boolean {
  if (htmlName(element) !== "style" || parser.interpolations) return false;
  return !parser.stack.some(({ node }) => keepsStyle(node) || htmlName(node) === "html");
}

export function readRawText(parser: Parser, element: Element, name: string): void {
  const start = parser.offset;
  parser.offset = isFilesOwnStyle(parser, element)
    ? endOfStyle(parser.text, start)
    : endOfRawText(parser.text, start, name);
  if (parser.offset < 0) parser.fail(unclosedElement(element.name), element.start);
  const value = parser.text.slice(start, parser.offset);
  if (value.includes(placeholder)) {
    const fix = "Hand data to a script with json=${value} or a data-* attribute, and to CSS with a custom property.";
    parser.fail(misplacedInterpolation(`the body of <${name}>`, fix), start + value.indexOf(placeholder));
  }
  appendText(parser, value, start, true);
}

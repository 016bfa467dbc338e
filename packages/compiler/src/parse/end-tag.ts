import { isVoid } from "#runtime/facts";
import { malformedEndTag, strayEndTag, voidEndTag } from "../diagnostics/syntax.ts";
import { names } from "../html/names.ts";
import { hasOptionalEndTag } from "../html/optional-end-tags.ts";
import type { Element, Node, Span, Tag } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import { readExpression } from "./code.ts";
import { close, closeInside, refuseMismatch } from "./nesting.ts";
import { placeholder, type Parser } from "./parser.ts";
import { tagName } from "./start-tag.ts";

const shellTags = names("html head body");
const rowsAndCells = names("tr td th");
/** Directly in a table, these open a `<tbody>` or a `<colgroup>`. */
const impliesSection = names("tr col");

function readName(parser: Parser): string {
  const start = parser.offset;
  if (parser.eat(placeholder)) return `\${${parser.interpolations!.get(start)!.text}}`;
  if (!parser.interpolations && parser.eat("{")) return `{${readExpression(parser, start, "</{tag}>").text}}`;
  return parser.readName(tagName).replaceAll(placeholder, "${…}");
}

function isNamed(node: Node | undefined, name: string): boolean {
  if (node?.type === "Fragment") return name === "";
  if (node?.type === "Component") return node.name === name;
  if (node?.type !== "Element") return false;
  return node.name === name || (node.namespace !== "xml" && node.name.toLowerCase() === name.toLowerCase());
}

/**
 * In `<p><div></div></p>` the `<div>` has ended the `<p>`. The end tag shows that the author meant to nest them, so
 * the tree is made that way, and the check of nesting can name both elements.
 */
function reopen(parser: Parser, name: string, span: Span): boolean {
  const siblings = parser.top.parent?.children ?? [];
  for (let index = siblings.length - 1; index >= 0; index--) {
    const around: Element[] = [];
    let element = siblings[index] as Element;
    for (
      ;
      parser.endedImplicitly.has(element) && !isNamed(element, name);
      element = element.children.at(-1) as Element
    ) {
      around.push(element);
    }
    if (!parser.endedImplicitly.delete(element)) continue;
    element.children = element.children.concat(siblings.splice(index + 1));
    element.end = span.end;
    parser.addTag("end", span.start, element);
    for (const outer of around) {
      parser.endedImplicitly.delete(outer);
      parser.open(outer, outer);
    }
    return true;
  }
  return false;
}

/** Whether an end tag closes an element whose start tag HTML lets authors omit, such as `<tbody>`. */
function hasImpliedStart(parser: Parser, name: string): boolean {
  if (shellTags.has(name)) return parser.hasDoctype || parser.stack.some(({ node }) => htmlName(node) === "html");
  if (name !== "tbody" && name !== "colgroup") return false;
  const table = parser.stack.findLast(({ node }) => !rowsAndCells.has(htmlName(node) ?? ""))!;
  return (
    htmlName(table.node) === "table" && table.parent!.children.some((node) => impliesSection.has(htmlName(node) ?? ""))
  );
}

function openName({ top: { node } }: Parser): string {
  return node?.type === "Element" || node?.type === "Component" ? node.name : "name";
}

export function readEndTag(parser: Parser): void {
  const start = parser.offset;
  parser.offset += 2;
  const name = readName(parser);
  parser.skipSpace();
  if (!parser.eat(">")) parser.fail(malformedEndTag(name.slice(0, 60) || openName(parser)), start);
  const span = parser.since(start);
  const entry = parser.stack.findLast(({ node }) => isNamed(node, name));
  if (entry !== parser.top && reopen(parser, name, span)) return;
  if (entry) {
    closeInside(parser, entry, `</${name}>`, span);
    parser.addTag("end", start, entry.node as Tag["node"]);
    return close(parser, span.end, span.end);
  }
  const lower = name.toLowerCase();
  if (!parser.isXml && isVoid(lower)) parser.fail(voidEndTag(lower), span);
  if (!parser.isXml && hasImpliedStart(parser, lower)) return parser.addTag("end", start, null);
  const open = parser.top.node;
  if ((open?.type === "Element" && !hasOptionalEndTag(htmlName(open) ?? "")) || open?.type === "Component") {
    const fitsLater = parser.text.includes(`</${open.name}>`, span.end);
    if (!fitsLater) refuseMismatch(parser, `</${name}>`, span);
  }
  parser.fail(strayEndTag(name), span);
}

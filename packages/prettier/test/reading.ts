// A small model of how a browser collapses whitespace. The tests in e2e/ ask Chromium itself.
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";

const blocks = new Set("div p pre ul li table tbody tr td details summary".split(" "));
/** Stands where a line of text starts or ends. */
const edge = "¶";

function read(node: DefaultTreeAdapterTypes.ChildNode, isPreformatted: boolean): string {
  if ("value" in node) return isPreformatted ? JSON.stringify(node.value).replaceAll(" ", "·") : node.value;
  if (!("tagName" in node) || node.tagName === "script" || node.attrs.some(({ name }) => name === "hidden")) return "";
  const { tagName, childNodes } = node;
  const content = childNodes.map((child) => read(child, isPreformatted || /^(pre|textarea)$/.test(tagName))).join("");
  if (blocks.has(tagName)) return `${edge}<${tagName}>${edge}${content}${edge}</>${edge}`;
  return tagName === "marquee" ? `<${tagName}>${edge}${content}${edge}</>` : `<${tagName}>${content}</>`;
}

/** The elements of some markup, with the whitespace that shows when it stands in the middle of a line. */
export function readingOf(markup: string) {
  return parseFragment(`(${markup})`)
    .childNodes.map((node) => read(node, false))
    .join("")
    .replace(/\s+/g, " ")
    .replace(/ ?¶ ?/g, edge);
}

import { isHeadContent } from "#runtime/facts";
import { isHtmlDoctype } from "../html/doctype.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Element, Node } from "../nodes.ts";
import { htmlName } from "../tree.ts";

function wrapLeading(nodes: Node[], from: number, takesStyle: boolean): void {
  const isEntry = (node: Node): boolean =>
    isHeadContent(htmlName(node) ?? "") && (takesStyle || htmlName(node) !== "style");
  const isNeutral = (node: Node): boolean =>
    isBlankText(node) ||
    node.type === "Comment" ||
    node.type === "SnippetBlock" ||
    /^(head|style)$/.test(htmlName(node) ?? "");
  const stop = nodes.findIndex((node, index) => index >= from && !isEntry(node) && !isNeutral(node));
  const entries = nodes.slice(from, stop < 0 ? undefined : stop).filter(isEntry);
  if (entries.length === 0) return;
  const { start, end } = entries[0]!;
  const isDefault = {
    type: "Attribute" as const,
    start,
    end,
    name: "default",
    nameStart: start,
    toggle: false,
    value: null,
  };
  const head: Element = {
    type: "Element",
    start,
    end,
    name: "head",
    namespace: "html",
    attributes: [isDefault],
    selfClosing: false,
    children: entries,
  };
  const moved = new Set(entries);
  let length = 0;
  for (const node of nodes)
    if (node === entries[0] || !moved.has(node)) nodes[length++] = node === entries[0] ? head : node;
  nodes.length = length;
}

/** A whole document may leave out `<head>`. Its `<title>`, `<meta>` and the like then still belong there. */
export function addImpliedHead(nodes: Node[]): void {
  for (const node of nodes) if (node.type === "SnippetBlock") addImpliedHead(node.children);
  const html = nodes.find((node) => htmlName(node) === "html") as Element | undefined;
  const doctype = nodes.findIndex(isHtmlDoctype);
  if (html) wrapLeading(html.children, 0, true);
  else if (doctype >= 0) wrapLeading(nodes, doctype + 1, false);
}

// The `<tbody>` or `<colgroup>` that a browser would add in a table. Written out, it can carry the file's class.
import { names } from "../html/names.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Node } from "../nodes.ts";
import { htmlName, parentsIn } from "../tree.ts";

type ImpliedSection = "tbody" | "colgroup";
/** What a child of a table renders. A component or a value is unknown, and a block may mix rows with sections. */
type Content = ImpliedSection | "section" | "mixed" | "unknown" | "nothing";

const sections = names("caption colgroup thead tbody tfoot");

function contentOf(node: Node): Content {
  const name = htmlName(node);
  if (name === "tr" || name === "col") return name === "tr" ? "tbody" : "colgroup";
  if (node.type === "Element") return sections.has(node.name) ? "section" : "nothing";
  if (node.type === "Component" || node.type === "Expression") return "unknown";
  if (node.type === "SnippetBlock") return "nothing";
  const inner = new Set(parentsIn(node).flatMap(({ children }) => children.map(contentOf)));
  inner.delete("nothing");
  if (inner.size > 1) inner.delete("unknown");
  return inner.size > 1 ? "mixed" : ([...inner][0] ?? "nothing");
}

/** For each child of a table, the implied element that it stands in. */
export function impliedSections(nodes: readonly Node[]): (ImpliedSection | undefined)[] {
  let open: ImpliedSection | undefined;
  // After a component that may have rendered rows, the browser's own <tbody> may be open, and ours would be a second.
  let isUnsure = false;
  return nodes.map((node) => {
    const content = contentOf(node);
    if (content === "unknown" && open !== "tbody") [open, isUnsure] = [undefined, true];
    else if (content === "section" || content === "mixed") [open, isUnsure] = [undefined, false];
    else if (content === "tbody" || content === "colgroup") open = isUnsure ? undefined : content;
    return open;
  });
}

/** Whether a block in a table has to write the implied elements for its own children. */
export function wrapsItself(node: Node): boolean {
  return contentOf(node) === "mixed";
}

/** Whether only the render can tell if the table needs a `<tbody>`, as when its rows come from components. */
export function mayNeedBody(nodes: Node[]): boolean {
  const hasBody = impliedSections(nodes).includes("tbody") || nodes.some((node) => htmlName(node) === "tbody");
  return !hasBody && nodes.some((node) => contentOf(node) === "unknown");
}

/** Whether the node is the first of the comments before a row, which go into the row's section with it. */
export function leadsToRow(nodes: readonly Node[], index: number): boolean {
  const isComment = (at: number): boolean => nodes[at]?.type === "Comment";
  const isBlank = (at: number): boolean => nodes[at] !== undefined && isBlankText(nodes[at]);
  if (!isComment(index) || isComment(isBlank(index - 1) ? index - 2 : index - 1)) return false;
  while (isComment(index) || isBlank(index)) index++;
  const next = nodes[index];
  return next !== undefined && htmlName(next) === "tr";
}

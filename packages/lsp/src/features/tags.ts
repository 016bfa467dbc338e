// A start tag and its end tag.
import type { LinkedEditingRanges, Range, TextEdit } from "vscode-languageserver";
import { blockKeyword, type Node, type Tag } from "#compiler";
import { isVoid } from "#runtime/facts";
import type { ComponentFile } from "../document/component-file.ts";
import { nameSpan, placeAt } from "../document/place.ts";
import { openNodes, tagsOf } from "../document/tree.ts";
import type { Request } from "./request.ts";

type Tagged = NonNullable<Tag["node"]>;

/** The names in the tags of the node that `tag` belongs to. */
export function pairedNames(file: ComponentFile, { node }: Tag): Range[] {
  const { start, end } = node ? tagsOf(file.tree, node) : {};
  return [start, end].flatMap((tag) => (tag ? file.rangeOf(nameSpan(tag)) : []));
}

export function linkedRanges({ file, offset }: Request): LinkedEditingRanges | undefined {
  const place = placeAt(file, offset);
  const ranges = place.kind === "tag-name" ? pairedNames(file, place.tag) : [];
  return ranges.length === 2 ? { ranges, wordPattern: "[^\\s<>/{}\"'=]+" } : undefined;
}

function isTagged(node: Node): node is Tagged {
  return blockKeyword(node) === undefined;
}

function nameOf(node: Tagged): string {
  return node.type === "Fragment" ? "" : node.name;
}

/** The innermost of the `open` nodes, if it has tags and lacks its end tag. */
function unclosed(file: ComponentFile, open: Node[]): Tagged | undefined {
  const node = open.at(-1);
  if (!node || !isTagged(node)) return undefined;
  // A new `<div>` in a `<div>` takes the outer one's end tag, and so on outwards.
  const namesakes = open.filter((each) => isTagged(each) && nameOf(each) === nameOf(node));
  return namesakes.some((each) => !tagsOf(file.tree, each).end) ? node : undefined;
}

/** The name that an end tag at `offset` would have. `around` is the file without that tag. */
export function nameToClose(around: ComponentFile, offset: number): string | undefined {
  const node = openNodes(around.tree, offset).at(-1);
  return node && isTagged(node) ? nameOf(node) : undefined;
}

/** The end tag for the start tag that ends at `offset`, if it needs one. */
export function missingEndTag(file: ComponentFile, offset: number): string | undefined {
  const { node, start } = file.tree.tags.find(({ kind, end }) => kind === "start" && end === offset) ?? {};
  if (!node || file.text[offset - 1] !== ">" || closesItself(file, node, offset)) return undefined;
  const open = [...openNodes(file.tree, start!), node];
  return unclosed(file, open) && `</${nameOf(node)}>`;
}

function closesItself({ text }: ComponentFile, node: Tagged, tagEnd: number): boolean {
  if (node.type !== "Element") return text[tagEnd - 2] === "/";
  return node.selfClosing || (node.namespace === "html" && isVoid(node.name));
}

/** What is missing after a `>` or a `</` that has just been typed. */
function missingAfter(file: ComponentFile, offset: number): string | undefined {
  if (!file.text.startsWith("</", offset - 2)) return missingEndTag(file, offset);
  if (file.parses && placeAt(file, offset).kind !== "text") return undefined;
  const around = file.without({ start: offset - 2, end: offset });
  const node = placeAt(around, offset - 1).kind === "text" && unclosed(around, openNodes(around.tree, offset - 1));
  return node ? `${nameOf(node)}>` : undefined;
}

/** As a snippet, which leaves the cursor between the two tags. */
export function closingSnippet({ file, offset }: Request): string | undefined {
  const missing = missingAfter(file, offset)?.replace(/[$}\\]/g, "\\$&");
  return missing?.startsWith("</") ? `$0${missing}` : missing;
}

export function closingEdits({ file, offset }: Request): TextEdit[] {
  const missing = missingAfter(file, offset);
  return missing ? [file.insert(offset, missing)] : [];
}

// The names and attributes in start and end tags.
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Attribute, Component, Element } from "#compiler";
import { bracesOfAttribute } from "./braces.ts";
import type { PrintContext } from "./context.ts";
import { asWritten } from "./embed.ts";
import { isIgnoreComment } from "./ignore.ts";
import type { Source, TaggedNode } from "./source.ts";

const { hardline, indent, join, line } = builders;

const upToBrace = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*\}/y;

/** Where the name in a start tag ends. That of `<{tag}>` may hold comments. */
function endOfName(node: Element | Component, source: Source): number {
  if (node.type === "Element" || !node.dynamic) return node.start + 1 + node.name.length;
  upToBrace.lastIndex = node.expression.end;
  upToBrace.test(source.text);
  return upToBrace.lastIndex;
}

/** A dynamic name stays as written, since the two tags must have the same text. */
function isDynamic(node: TaggedNode): node is Component {
  return node.type === "Component" && node.dynamic;
}

/** `<name` */
export function printOpener(node: TaggedNode, source: Source): Doc {
  if (isDynamic(node)) return asWritten(source.text.slice(node.start, endOfName(node, source)));
  return node.type === "Fragment" ? "<" : `<${node.name}`;
}

/** `</name` */
export function printCloser(node: TaggedNode, source: Source): Doc {
  if (isDynamic(node)) return asWritten(source.slice(source.endTag(node)!).slice(0, -1).trimEnd());
  return node.type === "Fragment" ? "</" : `</${node.name}`;
}

/** The text stays. Only its quotes become double ones, where it allows. */
function quoted(text: string): Doc {
  const quote = ['"', "'"].find((mark) => !text.includes(mark)) ?? "";
  return asWritten(quote + text + quote);
}

function printAttribute(attribute: Attribute, { source, embedder }: PrintContext): Doc {
  const braces = bracesOfAttribute(attribute, source);
  if (braces?.start === attribute.start) return embedder.braces(braces);
  if (attribute.type !== "Attribute") return source.slice(attribute);
  const name = attribute.toggle ? `:${attribute.name}` : attribute.name;
  if (braces) return [name, "=", embedder.braces(braces)];
  return attribute.value?.kind === "literal" ? [name, "=", quoted(attribute.value.text)] : name;
}

/** The attributes of a start tag, and the comments among them. */
export function printAttributes(node: TaggedNode, context: PrintContext): Doc[] {
  if (node.type === "Fragment") return [];
  const { source } = context;
  const docs: Doc[] = [];
  let start = endOfName(node, source);
  for (const attribute of [...node.attributes, undefined]) {
    const comments = source.commentsIn({ start, end: attribute?.start ?? source.startTag(node).end });
    for (const comment of comments) docs.push(asWritten(source.slice(comment)));
    if (!attribute) break;
    const isIgnored = comments.some(({ value }) => isIgnoreComment(value));
    docs.push(isIgnored ? asWritten(source.slice(attribute)) : printAttribute(attribute, context));
    start = attribute.end;
  }
  return docs;
}

/** All on the tag's line, or each on its own. */
export function layOutAttributes(attributes: Doc[], { options }: PrintContext): Doc {
  const separator = options.singleAttributePerLine && attributes.length > 1 ? hardline : line;
  return indent([line, join(separator, attributes)]);
}

// What stands at the cursor, which decides who answers.
import type { Component, Element, NamedAttribute, Span, Tag } from "#compiler";
import type { ComponentFile } from "./component-file.ts";
import type { Style } from "./styles.ts";
import { isEmpty, tagsOf, touches } from "./tree.ts";

export type Place =
  /** TypeScript: the frontmatter, an expression or a script. */
  | { kind: "code" }
  | { kind: "style"; style: Style }
  | { kind: "block-tag"; tag: Tag }
  | { kind: "tag-name"; tag: Tag; name: Span }
  /** In a start tag, in the name of an attribute or where a new one goes. */
  | { kind: "attribute-name"; tag: Tag; node: Element | Component }
  | { kind: "attribute-value"; tag: Tag; node: Element | Component; attribute: NamedAttribute }
  | { kind: "comment" }
  | { kind: "text" };

export function placeAt(file: ComponentFile, offset: number): Place {
  const { frontmatter, all, tags, comments } = file.tree;
  const isInside = ({ start, end }: Span): boolean => start < offset && offset < end;
  if (frontmatter && offset <= frontmatter.end) return { kind: "code" };
  const style = file.styles.find((each) => touches(each, offset));
  if (style) return { kind: "style", style };
  if (comments.some(isInside)) return { kind: "comment" };
  const tag = tags.findLast((each) => !isEmpty(each) && each.start < offset);
  if (tag && offset <= lastStop(file, tag, tag.kind === "block" ? "}" : ">")) return placeInTag(file, tag, offset);

  for (const node of all) {
    if (node.type === "Expression" && node.start < offset && offset <= lastStop(file, node, "}"))
      return { kind: "code" };
    if (node.type === "Comment" && isInside(node)) return { kind: "comment" };
    if (node.type === "Element" && isScript(node) && node.start < offset) {
      if (offset <= (tagsOf(file.tree, node).end?.start ?? node.end)) return { kind: "code" };
    }
  }
  return { kind: "text" };
}

/** A `<style>` that gets here is in a language that has no service, and TypeScript has no answer for it either. */
function isScript({ name, selfClosing }: Element): boolean {
  return (name === "script" || name === "style") && !selfClosing;
}

/** The last offset inside a span. If its `closer` has not been typed yet, it takes in the whitespace that follows. */
function lastStop({ text }: ComponentFile, { end }: Span, closer: string): number {
  if (text[end - 1] === closer) return end - 1;
  const spaces = /\s*/y;
  spaces.lastIndex = end;
  return end + spaces.exec(text)![0].length;
}

/** The name in a start or end tag. It is empty in `<>`. */
export function nameSpan({ kind, start, node }: Tag): Span {
  const nameStart = start + (kind === "end" ? "</" : "<").length;
  return { start: nameStart, end: nameStart + (node && "name" in node ? node.name.length : 0) };
}

function placeInTag(file: ComponentFile, tag: Tag, offset: number): Place {
  const { kind, node } = tag;
  if (kind === "block") return { kind: "block-tag", tag };
  const name = nameSpan(tag);
  if (kind === "end" || offset <= name.end || !node || node.type === "Fragment") {
    return node?.type === "Component" && node.dynamic ? { kind: "code" } : { kind: "tag-name", tag, name };
  }
  const attribute = node.attributes.find((each) => touches(each, offset));
  if (!attribute) return { kind: "attribute-name", tag, node };
  if (attribute.type !== "Attribute") return { kind: "code" };
  const isShorthand =
    attribute.value?.kind === "expression" && attribute.value.expression.start === attribute.nameStart;
  if (!isShorthand && offset <= attribute.nameStart + attribute.name.length)
    return { kind: "attribute-name", tag, node };
  return attribute.value?.kind === "literal" ? { kind: "attribute-value", tag, node, attribute } : { kind: "code" };
}

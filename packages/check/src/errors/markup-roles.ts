// TypeScript reports a span, and knows nothing of markup. The syntax tree tells what stands there.
import {
  type Attribute,
  certainSlots,
  type Code,
  CompileError,
  flatten,
  namedSlots,
  type Node,
  parse,
  type SourceFile,
} from "#compiler";

export interface MarkupRole {
  /** `value` is all that stands in the braces of text, of an attribute or of a `{#match}`. */
  kind: "value" | "spread" | "iterable" | "tag";
  end: number;
  /** Where the node or attribute that it is part of starts. */
  ownerStart: number;
  /** For a tag, the slots that only some branches pass. */
  optionalSlots?: string[];
}

/** The pieces of TypeScript in a component's markup, by the offset at which each starts. */
export function findMarkupRoles({ filename, text }: SourceFile): ReadonlyMap<number, MarkupRole> {
  const roles = new Map<number, MarkupRole>();
  const add = (kind: MarkupRole["kind"], { start, end }: Code, owner: Node | Attribute): unknown =>
    roles.set(start, { kind, end, ownerStart: owner.start });
  for (const node of flatten(nodesOf(text, filename))) {
    if (node.type === "Expression") add("value", node.expression, node);
    else if (node.type === "MatchBlock") add("value", node.subject, node);
    else if (node.type === "ForBlock") add("iterable", node.iterable, node);
    else if (node.type === "Component") {
      const certain = certainSlots(node.children);
      const optionalSlots = namedSlots(node.children).flatMap(({ name }) => (certain.has(name) ? [] : name));
      roles.set(node.expression.start, {
        kind: "tag",
        end: node.expression.end,
        ownerStart: node.start,
        optionalSlots,
      });
    }
    for (const attribute of "attributes" in node ? node.attributes : []) {
      if (attribute.type === "Spread") add("spread", attribute.expression, attribute);
      else if (attribute.type === "Attribute" && attribute.value?.kind === "expression") {
        add("value", attribute.value.expression, attribute);
      }
    }
  }
  return roles;
}

function nodesOf(text: string, filename: string): Node[] {
  try {
    return filename.endsWith(".tidos") ? parse(text, { filename }).nodes : [];
  } catch (error) {
    // A file with a syntax error has no type errors to place.
    if (error instanceof CompileError) return [];
    throw error;
  }
}

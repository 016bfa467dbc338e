import { type ConstBlock, hoistSnippets, type Node, type SlotBlock, type SnippetBlock, unhandled } from "#compiler";
import { writeAwait, writeDeclaration, writeFor, writeIf, writeTry } from "./blocks.ts";
import { writeComponent } from "./component.ts";
import { writeAttributes } from "./element.ts";
import { writeMatch } from "./match.ts";
import { writeSlot } from "./slot.ts";
import { writeSnippet } from "./snippet.ts";
import type { Writer } from "./writer.ts";

/**
 * Writes markup as statements, in place and never in a callback, so that what a condition narrowed stays narrowed.
 * Calls stand behind `void`, or TypeScript would weigh each as a possible assertion for every name that follows.
 *
 * @param props names the props of the component that the named slots among these nodes are passed to.
 */
export function writeNodes(writer: Writer, nodes: readonly Node[], props?: string): void {
  let openScopes = 0;
  for (const node of hoistSnippets(nodes, writer.snippets)) {
    if (node.type === "ConstBlock") {
      // A scope of its own, since the markup before it still sees an outer name.
      writer.write("{\n");
      openScopes++;
      writeDeclaration(writer, node.binding, () => writer.expression(node.value));
    } else if (node.type === "SnippetBlock") {
      if (openScopes === 0) {
        writer.write("{\n");
        openScopes++;
      }
      writeSnippet(writer, node);
    } else if (node.type === "SlotBlock") writeSlot(writer, node, props);
    else writeNode(writer, node, props);
  }
  writer.write("}\n".repeat(openScopes));
}

function writeNode(
  writer: Writer,
  node: Exclude<Node, ConstBlock | SnippetBlock | SlotBlock>,
  props: string | undefined,
): void {
  switch (node.type) {
    case "Expression":
      writer
        .write("void ")
        .check(node.expression, ...(node.raw ? (["markup"] as const) : (["text", "asText"] as const)))
        .write(";\n");
      return;
    case "Element":
      writeAttributes(writer, node);
      return writeNodes(writer, node.children);
    case "Fragment":
    case "FragmentBlock":
      return writeNodes(writer, node.children);
    case "Component":
      return writeComponent(writer, node);
    case "IfBlock":
      return writeIf(writer, node, props);
    case "ForBlock":
    case "ForAwaitBlock":
      return writeFor(writer, node);
    case "MatchBlock":
      return writeMatch(writer, node, props);
    case "AwaitBlock":
      return writeAwait(writer, node);
    case "TryBlock":
      return writeTry(writer, node);
    case "Text":
    case "Comment":
    case "Doctype":
      return;
    default:
      return unhandled(node);
  }
}

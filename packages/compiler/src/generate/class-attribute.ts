// `class`, with as much of it merged into static markup as its expression shows.
import type * as babel from "@babel/types";
import { escape, inAttribute } from "#runtime/facts";
import type { NamedAttribute } from "../nodes.ts";
import { literalText, spanOf } from "../tree.ts";
import { dynamicValue, fixedEntries, ownTree } from "./attribute-value.ts";
import type { Body } from "./body.ts";
import type { Classes } from "./classes.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";

/** Names that are always there, names that are there if `test` holds, or any value. */
type Item = { names: string; test?: Js } | { value: Js };

function itemsOf(generator: Generator, node: babel.Node): Item[] {
  const copy = (part: babel.Node): Js => generator.copy(spanOf(part));
  if (node.type === "StringLiteral") return node.value ? [{ names: node.value }] : [];
  if (node.type === "ArrayExpression" && node.elements.every((item) => item && item.type !== "SpreadElement")) {
    return node.elements.flatMap((item) => itemsOf(generator, item!));
  }
  if (
    node.type === "LogicalExpression" &&
    node.operator === "&&" &&
    node.right.type === "StringLiteral" &&
    node.right.value
  ) {
    return [{ names: node.right.value, test: copy(node.left) }];
  }
  const entries = fixedEntries(node);
  if (!entries) return [{ value: node.type === "SequenceExpression" ? js`(${copy(node)})` : copy(node) }];
  return [...entries].map(([names, test]) => ({ names, test: copy(test) }));
}

/** The item as a value for `classText`. */
export function itemValue(item: Item): Js {
  return "value" in item ? item.value : js`${item.test ? js`(${item.test}) && ` : ""}${quote(item.names)}`;
}

export function classListItems(generator: Generator, attribute: NamedAttribute | undefined): Item[] {
  const tree = attribute && ownTree(generator, attribute);
  if (tree) return itemsOf(generator, tree);
  const value = attribute && dynamicValue(generator, attribute, false);
  const names = literalText(attribute);
  return value ? [{ value }] : names ? [{ names }] : [];
}

export function generateClass(
  body: Body,
  offset: number,
  attribute: NamedAttribute | undefined,
  classes: Classes,
): void {
  const { generator } = body;
  const items: Item[] = [
    ...classListItems(generator, attribute),
    ...(classes.fixed ? [{ names: classes.fixed }] : []),
    ...classes.computed.map((value) => ({ value })),
  ];
  // With a name that is always there, so is the attribute, and each other item knows on which side its space goes.
  const anchor = generator.analysis.isXml ? -1 : items.findIndex((item) => "names" in item && !item.test);
  if (anchor < 0) {
    const values = items.map(itemValue);
    return body.attribute(
      offset,
      "class",
      generator.call("classText", values.length === 1 ? values[0]! : js`[${join(values)}]`),
    );
  }
  body.markup(' class="');
  for (const [index, item] of items.entries()) {
    if ("value" in item) {
      body.callHelper(offset, "moreClasses", item.value, String(index < anchor));
      continue;
    }
    if (item.test) body.line(js`if (${item.test}) {`);
    body.markup((index > anchor ? " " : "") + escape(item.names, inAttribute) + (index < anchor ? " " : ""));
    if (item.test) body.line("}");
  }
  body.markup('"');
}

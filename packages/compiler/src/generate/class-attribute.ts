// `class`, with as much of it merged into static markup as its expression shows.
import type * as babel from "@babel/types";
import { escape, inAttribute } from "#runtime/facts";
import { spanOf } from "../tree.ts";
import type { NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { dynamicValue, ownTree } from "./attribute-value.ts";
import type { Body } from "./body.ts";
import type { Classes } from "./classes.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";

/** Names that are always there, names that are there if `test` holds, or any value. */
type Item = { names: string; test?: Js } | { value: Js };

function keyOf(property: babel.ObjectExpression["properties"][number]): string | undefined {
  if (property.type !== "ObjectProperty" || property.computed) return undefined;
  const { key } = property;
  const name = key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
  // An object lists keys that are numbers first, and gives `__proto__` another meaning.
  return name && !/^(\d+|__proto__)$/.test(name) ? name : undefined;
}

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
  const keys = node.type === "ObjectExpression" ? node.properties.map(keyOf) : [undefined];
  if (node.type !== "ObjectExpression" || keys.includes(undefined) || new Set(keys).size < keys.length) {
    return [{ value: node.type === "SequenceExpression" ? js`(${copy(node)})` : copy(node) }];
  }
  return node.properties.map((property, index) => ({
    names: keys[index]!,
    test: copy((property as babel.ObjectProperty).value),
  }));
}

function ownItems(generator: Generator, attribute: NamedAttribute | undefined): Item[] {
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
    ...ownItems(generator, attribute),
    ...(classes.fixed ? [{ names: classes.fixed }] : []),
    ...classes.computed.map((value) => ({ value })),
  ];
  // With a name that is always there, so is the attribute, and each other item knows on which side its space goes.
  const anchor = generator.analysis.isXml ? -1 : items.findIndex((item) => "names" in item && !item.test);
  if (anchor < 0) {
    const values = items.map((item) =>
      "value" in item ? item.value : js`${item.test ? js`(${item.test}) && ` : ""}${quote(item.names)}`,
    );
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

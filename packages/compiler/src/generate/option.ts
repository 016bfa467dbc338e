// An `<option>` that may be rendered in a `<select value>`, and so compares its own value with that.
import { decodeHTML } from "entities/decode";
import { valueOfOptionText } from "#runtime/facts";
import type { Element, Expression, Node } from "../nodes.ts";
import { findAttribute, htmlName, literalText } from "../tree.ts";
import type { Body, EmitContext } from "./body.ts";
import { type Js, js, quote } from "./js.ts";
import { withValuesEvaluated } from "./text.ts";

export function mayBeSelected(element: Element, context: EmitContext): boolean {
  return htmlName(element) === "option" && !context.inPlainList;
}

function hasSpread({ attributes }: Element): boolean {
  return attributes.some(({ type }) => type === "Spread");
}

/** Whether the options inside the element are sure to have no `<select value>` around them. */
export function isPlainList(element: Element, context: EmitContext): boolean {
  const name = htmlName(element);
  if (name === "select") return !findAttribute(element, "value") && !hasSpread(element);
  return name === "datalist" || context.inPlainList;
}

function isPlainValue(node: Node): node is Expression {
  return node.type === "Expression" && !node.raw;
}

function textOf(node: Node): string {
  return node.type === "Text" ? decodeHTML(node.value) : "";
}

/**
 * Generates the end of the start tag, and the content. `value` is the variable that holds the option's `value`, unless
 * that is literal or missing.
 */
export function generateOptionContent(
  body: Body,
  element: Element,
  value: Js | undefined,
  generateContent: (body: Body) => void,
): void {
  const { generator } = body;
  const { start, children } = element;
  const compare = (given: Js): void => body.callHelper(start, "option", given, body.closure(generateContent));
  if (value) return compare(value);

  const isText = children.every((node) => node.type === "Text" || node.type === "Comment" || isPlainValue(node));
  const values = children.filter(isPlainValue);
  const text = isText && values.length === 0 ? valueOfOptionText(children.map(textOf).join("")) : undefined;
  const known = literalText(findAttribute(element, "value")) ?? text;
  if (known !== undefined) {
    body.line(js`if (${generator.call("isSelected", generator.out, quote(known))}) {`);
    body.markup(" selected");
    body.line("}");
    body.markup(">");
    generateContent(body);
  } else if (isText) {
    withValuesEvaluated(body, values, () => {
      const parts = children.map((node) =>
        isPlainValue(node) ? generator.code(node.expression) : quote(textOf(node)),
      );
      compare(generator.call("optionText", generator.out, ...parts));
    });
  } else compare("void 0");
}

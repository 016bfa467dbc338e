import type { ConstBlock, Node } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import { generateAttributes } from "./attributes.ts";
import { generateAwait, generateFor, generateIf } from "./blocks.ts";
import type { Body, Place } from "./body.ts";
import { classesFor } from "./classes.ts";
import { generateComponent } from "./component.ts";
import { generateElement } from "./element.ts";
import { impliedWrappers, wrapsItself } from "./implied-tags.ts";
import { js, quote } from "./js.ts";
import { generateMatch } from "./match.ts";
import { keptValue } from "./promises.ts";
import { generateExpression, generateText } from "./text.ts";

function generateNode(body: Body, node: Node, place: Place): void {
  switch (node.type) {
    case "Expression":
      return generateExpression(body, node, place);
    case "Element":
      return generateElement(body, node, place);
    case "Component":
      return generateComponent(body, node, place);
    case "Fragment":
      return generateChildren(body, node.children, place);
    case "Comment":
      return body.markup(node.value);
    case "Doctype":
      return body.generator.facts.isXml ? body.markup(node.value) : body.help(node.start, "doctype", quote(node.value));
    case "IfBlock":
      return generateIf(body, node, place);
    case "ForBlock":
      return generateFor(body, node, place);
    case "MatchBlock":
      return generateMatch(body, node, place);
    case "AwaitBlock":
      return generateAwait(body, node, place);
  }
}

/** Returns whether it opened a block. A name that hides another needs one, and its value is worked out before it. */
function generateConst(body: Body, node: ConstBlock, isFirst: boolean): boolean {
  const { generator } = body;
  const hides = generator.facts.shadowing.has(node);
  let value = keptValue(generator, node.value);
  const shared = generator.sharedConstants.get(node);
  if (shared) value = js`(${shared} ??= [${value}])[0]`;
  if (hides) {
    const outside = generator.module.unique("value");
    body.line(js`const ${outside} = ${value};`);
    value = outside;
  }
  body.line(js`${hides || isFirst ? "{\n" : ""}const ${generator.binding(node.binding)} = ${value};`);
  return hides || isFirst;
}

function openWrapper(body: Body, name: string, { start, end }: Node, place: Place): void {
  const element = {
    type: "Element",
    start,
    end,
    name,
    namespace: "html",
    attributes: [],
    selfClosing: false,
    children: [],
  } satisfies Node;
  body.markup(`<${name}`);
  generateAttributes(body, element, [], classesFor(body.generator, element, place));
  body.markup(">");
}

function writesTag(body: Body, node: Node): boolean {
  if (node.type !== "Element") return node.type === "Comment";
  return !/^(html|head|body|script)$/.test(htmlName(node) ?? "") && !body.generator.facts.styleElements.has(node);
}

/** `endsInTag` says that an end tag follows. `after` generates more, for which the nodes' `{const}`s are in scope. */
export function generateChildren(body: Body, nodes: Node[], place: Place, endsInTag = false, after?: () => void): void {
  const wrappers = place.inTable ? impliedWrappers(nodes) : [];
  const inWrapper = place.inTable ? { ...place, inTable: false } : place;
  let blocks = 0;
  for (const [index, node] of nodes.entries()) {
    const wrapper = wrappers[index];
    const next = nodes[index + 1];
    if (wrapper && wrapper !== wrappers[index - 1]) openWrapper(body, wrapper, node, place);
    if (node.type === "Text") generateText(body, node, place, next ? writesTag(body, next) : endsInTag);
    else if (node.type === "ConstBlock") blocks += Number(generateConst(body, node, blocks === 0));
    else generateNode(body, node, place.inTable && wrapsItself(node) ? place : inWrapper);
    if (wrapper && wrapper !== wrappers[index + 1]) body.markup(`</${wrapper}>`);
  }
  after?.();
  for (; blocks > 0; blocks--) body.line("}");
}

import { unhandled } from "../exhaustive.ts";
import type { ConstBlock, Node, Text } from "../nodes.ts";
import { htmlName, parentsIn } from "../tree.ts";
import { generateAttributes } from "./attributes.ts";
import { limitAuthoredCode } from "./authored-code.ts";
import { generateAwait, generateFor, generateIf } from "./blocks.ts";
import type { Body, EmitContext } from "./body.ts";
import { classesFor } from "./classes.ts";
import { generateComponent } from "./component.ts";
import { generateDoctype } from "./document.ts";
import { generateElement } from "./element.ts";
import { generatePruned } from "./fragments.ts";
import { generateComment } from "./head.ts";
import { announceTag, impliedWrappers, leadsToRow, wrapsItself } from "./implied-tags.ts";
import { type Js, js } from "./js.ts";
import { generateLocated } from "./locate.ts";
import { generateMatch } from "./match.ts";
import { handledValue } from "./promises.ts";
import { generateExpression, generateText } from "./text.ts";

export function generateNode(body: Body, node: Exclude<Node, Text | ConstBlock>, context: EmitContext): void {
  const { recursion } = body.generator;
  if (recursion.isTooDeep && parentsIn(node).length > 0)
    return body.postpone((later) => generateNode(later, node, context));
  recursion.enter();
  if (body.generator.host.locator) generateLocated(body, node, context, () => generateByType(body, node, context));
  else generateByType(body, node, context);
  recursion.leave();
}

function generateByType(body: Body, node: Exclude<Node, Text | ConstBlock>, context: EmitContext): void {
  switch (node.type) {
    case "Expression":
      return generateExpression(body, node, context);
    case "Element":
      return generateElement(body, node, context);
    case "Component":
      return generateComponent(body, node, context);
    case "Fragment":
    case "FragmentBlock":
      return generateChildren(body, node.children, context);
    case "Comment":
      return generateComment(body, node, context);
    case "Doctype":
      return generateDoctype(body, node);
    case "IfBlock":
      return generateIf(body, node, context);
    case "ForBlock":
      return generateFor(body, node, context);
    case "MatchBlock":
      return generateMatch(body, node, context);
    case "AwaitBlock":
      return generateAwait(body, node, context);
    case "SlotBlock":
      // The component around it passes it as a prop.
      return;
    default:
      return unhandled(node);
  }
}

/** Returns whether it opened a block. The first `{const}` of a list needs one, and so does any that shadows a name. */
export function generateConst(body: Body, node: ConstBlock, isFirst: boolean): boolean {
  const { generator } = body;
  const shadows = generator.analysis.names.shadowing.has(node);
  let declaration: Js | undefined = generator.sharedConstants.get(node);
  if (!declaration) {
    let value = handledValue(generator, node.value);
    if (shadows) {
      // In `{const a = a + 1}` the value reads the outer name, so it is evaluated outside the new block.
      const outside = generator.module.unique("value");
      body.line(js`const ${outside} = ${value};`);
      value = outside;
    }
    declaration = js`const ${generator.binding(node.binding)} = ${value};`;
  }
  body.line([shadows || isFirst ? "{\n" : "", declaration]);
  return shadows || isFirst;
}

function openWrapper(body: Body, name: string, { start, end }: Node, context: EmitContext): void {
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
  announceTag(body, name, start, context);
  body.markup(`<${name}`);
  generateAttributes(body, element, [], classesFor(body, element, context));
  body.markup(">");
}

function writesTag(body: Body, node: Node): boolean {
  if (node.type !== "Element") return node.type === "Comment";
  return (
    !/^(html|head|body|script)$/.test(htmlName(node) ?? "") && !body.generator.analysis.markup.styleElements.has(node)
  );
}

/** `endsInTag` says that an end tag follows. */
export function generateChildren(body: Body, nodes: Node[], context: EmitContext, endsInTag = false): void {
  if (body.isPruned) return generatePruned(body, nodes, context);
  const wrappers = context.inTable ? impliedWrappers(nodes) : [];
  const inWrapper = context.inTable ? { ...context, inTable: false } : context;
  let blocks = 0;
  for (const [index, node] of nodes.entries()) {
    const wrapper = wrappers[index];
    const next = nodes[index + 1];
    if (wrapper && wrapper !== wrappers[index - 1]) openWrapper(body, wrapper, node, context);
    if (leadsToRow(nodes, index)) announceTag(body, "tr", node.start, context);
    const forgetCode = limitAuthoredCode(body, node, context);
    if (node.type === "Text") generateText(body, node, context, next ? writesTag(body, next) : endsInTag);
    else if (node.type === "ConstBlock") blocks += Number(generateConst(body, node, blocks === 0));
    else generateNode(body, node, context.inTable && wrapsItself(node) ? context : inWrapper);
    if (forgetCode) body.line(forgetCode);
    if (wrapper && wrapper !== wrappers[index + 1]) body.markup(`</${wrapper}>`);
  }
  for (; blocks > 0; blocks--) body.line("}");
}

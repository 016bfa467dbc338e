import { unhandled } from "../exhaustive.ts";
import type { ConstBlock, Text } from "../nodes.ts";
import type { LoweredNode, LoweredSnippet } from "../normalize/lowered.ts";
import { isDeclaration, parentsIn } from "../tree.ts";
import { limitAuthoredCode } from "./authored-code.ts";
import { generateAwait, generateFor, generateForAwait, generateIf, generateTry } from "./blocks.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateComponent } from "./component.ts";
import { generateComment, generateDoctype } from "./document.ts";
import { generateElement } from "./element.ts";
import { type Js, js } from "./js.ts";
import { generateLocated } from "./locate.ts";
import { generateMatch } from "./match.ts";
import { generateNamedFragment, generatePruned } from "./named-fragments.ts";
import { declareScriptFlags } from "./own-scripts.ts";
import { handledBinding, handledMembers, handledValue } from "./promises.ts";
import { localSnippet } from "./snippets.ts";
import { generateExpression, generateText } from "./text.ts";

export type Declaration = ConstBlock | LoweredSnippet;

export function generateNode(body: Body, node: Exclude<LoweredNode, Text | Declaration>, context: EmitContext): void {
  const { recursion } = body.generator;
  if (recursion.isTooDeep && parentsIn(node).length > 0)
    return body.postpone((later) => generateNode(later, node, context));
  recursion.enter();
  if (node.type === "Element" || node.type === "Component") declareScriptFlags(body, node);
  if (body.generator.host.locator) generateLocated(body, node, context, () => generateByType(body, node, context));
  else generateByType(body, node, context);
  recursion.leave();
}

function generateByType(body: Body, node: Exclude<LoweredNode, Text | Declaration>, context: EmitContext): void {
  switch (node.type) {
    case "Expression":
      return generateExpression(body, node, context);
    case "Element":
      return generateElement(body, node, context);
    case "Component":
      return generateComponent(body, node, context);
    case "Fragment":
      return generateChildren(body, node.children, context);
    case "FragmentBlock":
      return generateNamedFragment(body, node.name, node.children, context);
    case "Comment":
      return generateComment(body, node);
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
    case "ForAwaitBlock":
      return generateForAwait(body, node, context);
    case "TryBlock":
      return generateTry(body, node, context);
    case "SlotBlock":
      // The component around it passes it as a prop.
      return;
    default:
      return unhandled(node);
  }
}

/** Returns whether it opened a block. The first declaration of a list needs one, and so does a `{const}` that shadows. */
export function generateDeclaration(body: Body, node: Declaration, context: EmitContext, isFirst: boolean): boolean {
  const { generator } = body;
  const shared = generator.sharedDeclarations.get(node);
  if (node.type === "SnippetBlock") {
    if (isFirst) body.line("{");
    body.line(shared ?? localSnippet(body, node.unit, node.children, context));
    return isFirst;
  }
  const shadows = generator.analysis.names.shadowing.has(node);
  let declaration: Js | undefined = shared;
  if (!declaration) {
    let value = handledValue(generator, node.value);
    if (node.binding.ast.type !== "Identifier") value = handledMembers(generator, [node.value], value);
    if (shadows) {
      // In `{const a = a + 1}` the value reads the outer name, so it is evaluated outside the new block.
      const outside = generator.module.unique("value");
      body.line(js`const ${outside} = ${value};`);
      value = outside;
    }
    declaration = js`const ${handledBinding(generator, node.binding)} = ${value};`;
  }
  body.line([shadows || isFirst ? "{\n" : "", declaration]);
  return shadows || isFirst;
}

function writesTag(node: LoweredNode): boolean {
  if (node.type === "Comment") return node.placement.kind !== "shell";
  return node.type === "Element" && node.name !== "script" && !/^(shell|head|style)$/.test(node.placement.kind);
}

/** `endsInTag` says that an end tag follows. */
export function generateChildren(body: Body, nodes: LoweredNode[], context: EmitContext, endsInTag = false): void {
  if (body.isPruned) return generatePruned(body, nodes, context);
  let blocks = 0;
  for (const [index, node] of nodes.entries()) {
    const next = nodes[index + 1];
    const forgetCode = limitAuthoredCode(body, node, context);
    if (node.type === "Text") generateText(body, node, context, next ? writesTag(next) : endsInTag);
    else if (isDeclaration(node)) blocks += Number(generateDeclaration(body, node, context, blocks === 0));
    else generateNode(body, node, context);
    if (forgetCode) body.line(forgetCode);
  }
  for (; blocks > 0; blocks--) body.line("}");
}

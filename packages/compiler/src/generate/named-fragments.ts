// A file with `{#fragment}` blocks has its markup twice: whole, and pruned to the paths that lead to those blocks. The
// second runs for the `only` option, and each of its steps asks whether a chosen fragment lies further in.
import { unitsOfKind } from "../analyze/units.ts";
import type { Attribute, ConstBlock, FragmentBlock, Span, Text } from "../nodes.ts";
import type { Lowered, LoweredElement, LoweredNode } from "../normalize/lowered.ts";
import { lastAtOrBefore } from "../source-file.ts";
import { flatten, htmlName } from "../tree.ts";
import { limitAuthoredCode } from "./authored-code.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren, generateConst, generateNode } from "./children.ts";
import type { Generator } from "./generator.ts";

/** The code that tells whether a chosen fragment starts within `span`, unless none stands there at all. */
function chosenWithin({ module, namedFragmentStarts }: Generator, { start, end }: Span): string | undefined {
  const countBefore = (offset: number): number => lastAtOrBefore(namedFragmentStarts, offset - 1) + 1;
  const [first, last] = [countBefore(start), countBefore(end)];
  return first < last ? `${module.name("isChosen")}(${first}, ${last})` : undefined;
}

/** An element's own output is dropped, so it keeps only what its content depends on: the value of a `<select>`. */
function withoutAttributes(element: LoweredElement): LoweredElement {
  const choosesOptions = (attribute: Attribute): boolean =>
    attribute.type !== "Attribute" || ["value", "multiple"].includes(attribute.name.toLowerCase());
  return { ...element, attributes: htmlName(element) === "select" ? element.attributes.filter(choosesOptions) : [] };
}

function topLevelGlobalStyles({ analysis, styles }: Generator): string[] {
  const nodes = unitsOfKind(analysis.units, "component").flatMap(({ tree }) => tree.nodes);
  return nodes.flatMap((node) => {
    const index = node.type === "Element" ? analysis.markup.styleElements.get(node) : undefined;
    return index !== undefined && analysis.styles[index]!.global ? styles[index]! : [];
  });
}

function generateChosen(body: Body, block: Lowered<FragmentBlock>, context: EmitContext): void {
  const { generator } = body;
  const { nodes } = generator.namedFragments[lastAtOrBefore(generator.namedFragmentStarts, block.start)]!;
  const hasOwnElements = flatten(nodes).some(({ type }) => type === "Element");
  const content = body.slot((inner) => {
    inner.isPruned = false;
    // As any slot, it brings the file's scoped styles if it needs them. No selector tells whether it needs the others.
    if (hasOwnElements) for (const name of topLevelGlobalStyles(generator)) inner.useStyle(name);
    generateChildren(inner, nodes, context);
  });
  body.line(`if (${chosenWithin(generator, { start: block.start, end: block.start + 1 })}) {`);
  body.callHelper(block.start, "fragment", generator.module.name("isChosen"), content);
  body.line("} else {");
  generatePruned(body, block.children, context);
  body.line("}");
}

/** A node that holds a chosen fragment. If it is a component, its props may reach that fragment. */
function generateOnPath(body: Body, node: Exclude<LoweredNode, Text | ConstBlock>, context: EmitContext): void {
  const forgetCode = limitAuthoredCode(body, node, context);
  generateNode(body, node, context);
  if (forgetCode) body.line(forgetCode);
}

/** Of `nodes`, the `{const}`s that a chosen fragment can see, and the nodes that hold one. */
export function generatePruned(body: Body, nodes: LoweredNode[], context: EmitContext): void {
  const { generator } = body;
  const end = nodes.at(-1)?.end ?? 0;
  let blocks = 0;
  let guard: string | undefined;
  for (const node of nodes) {
    if (node.type === "Text") continue;
    const condition = chosenWithin(generator, node.type === "ConstBlock" ? { start: node.end, end } : node);
    if (!condition) continue;
    if (node.type === "ConstBlock") {
      // Its block stays open for the nodes that follow.
      const opensGuard = condition !== guard;
      if (opensGuard) body.line(`if (${(guard = condition)}) {`);
      blocks += Number(opensGuard) + Number(generateConst(body, node, false));
      continue;
    }
    body.line(`if (${condition}) {`);
    if (node.type === "FragmentBlock") generateChosen(body, node, context);
    else generateOnPath(body, node.type === "Element" ? withoutAttributes(node) : node, context);
    body.line("}");
  }
  for (; blocks > 0; blocks--) body.line("}");
}

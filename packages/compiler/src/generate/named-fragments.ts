// A file with `{#fragment}` blocks has its markup twice: whole, and pruned to the paths that lead to those blocks. The
// second runs for the `only` option, and each of its steps asks whether a chosen fragment lies further in.
import type { Attribute, FragmentBlock, Span, Text } from "../nodes.ts";
import type { Lowered, LoweredElement, LoweredNode } from "../normalize/lowered.ts";
import { lastAtOrBefore } from "../source-file.ts";
import { flatten, htmlName, isDeclaration } from "../tree.ts";
import { limitAuthoredCode } from "./authored-code.ts";
import type { Body, EmitContext } from "./body.ts";
import { type Declaration, generateChildren, generateDeclaration, generateNode } from "./children.ts";
import type { Generator } from "./generator.ts";
import { js, quote } from "./js.ts";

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

/** Its ids start from its name, so that it has the same ones in the page and alone. */
export function generateNamedFragment(body: Body, name: string, nodes: LoweredNode[], context: EmitContext): void {
  const { generator } = body;
  const outer = generator.module.unique("scope");
  body.line(js`const ${outer} = ${generator.call("fragmentIds", generator.out, quote(name))};`);
  generateChildren(body, nodes, context);
  body.line(`${generator.out}.scope = ${outer};`);
}

/**
 * For markup that may be sent without the rest of its file. As any slot, it brings the file's scoped styles if it needs
 * them. No selector tells whether it needs the others.
 */
export function useGlobalStyles(body: Body, nodes: LoweredNode[]): void {
  const { analysis, styles, topLevelStyles } = body.generator;
  const globals = topLevelStyles.filter((index) => analysis.styles[index]!.global);
  if (globals.length === 0 || !flatten(nodes).some(({ type }) => type === "Element")) return;
  for (const index of globals) body.useStyle(styles[index]!);
}

function generateChosen(body: Body, block: Lowered<FragmentBlock>, context: EmitContext): void {
  const { generator } = body;
  const { nodes } = generator.namedFragments[lastAtOrBefore(generator.namedFragmentStarts, block.start)]!;
  const content = body.slot((inner) => {
    inner.isPruned = false;
    useGlobalStyles(inner, nodes);
    generateNamedFragment(inner, block.name, nodes, context);
  });
  body.line(`if (${chosenWithin(generator, { start: block.start, end: block.start + 1 })}) {`);
  body.callHelper(block.start, "fragment", generator.module.name("isChosen"), content);
  body.line("} else {");
  generatePruned(body, block.children, context);
  body.line("}");
}

/** A node that holds a chosen fragment. If it is a component, its props may reach that fragment. */
function generateOnPath(body: Body, node: Exclude<LoweredNode, Text | Declaration>, context: EmitContext): void {
  const forgetCode = limitAuthoredCode(body, node, context);
  generateNode(body, node, context);
  if (forgetCode) body.line(forgetCode);
}

/** Of `nodes`, the declarations that a chosen fragment can see, and the nodes that hold one. */
export function generatePruned(body: Body, nodes: LoweredNode[], context: EmitContext): void {
  const { generator } = body;
  // Styles and snippets have moved, so the nodes are not all in source order.
  const start = nodes.reduce((least, node) => Math.min(least, node.start), Infinity);
  const end = nodes.reduce((most, node) => Math.max(most, node.end), 0);
  /** What can see the latest declaration. A snippet has moved up to the start, or to the `{const}` before it. */
  let visibleIn = { start, end };
  let blocks = 0;
  let guard: string | undefined;
  for (const node of nodes) {
    if (node.type === "Text") continue;
    if (node.type === "ConstBlock") visibleIn = { start: node.end, end };
    const condition = chosenWithin(generator, isDeclaration(node) ? visibleIn : node);
    if (!condition) continue;
    if (isDeclaration(node)) {
      // Its block stays open for the nodes that follow.
      const opensGuard = condition !== guard;
      if (opensGuard) body.line(`if (${(guard = condition)}) {`);
      blocks += Number(opensGuard) + Number(generateDeclaration(body, node, context, false));
      continue;
    }
    body.line(`if (${condition}) {`);
    if (node.type === "FragmentBlock") generateChosen(body, node, context);
    else generateOnPath(body, node.type === "Element" ? withoutAttributes(node) : node, context);
    body.line("}");
  }
  for (; blocks > 0; blocks--) body.line("}");
}

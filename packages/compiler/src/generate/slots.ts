// The props that the children of a component's tag become.
import { boundNames } from "../bindings.ts";
import type { SlotBlock } from "../nodes.ts";
import type { Lowered, LoweredNode } from "../normalize/lowered.ts";
import { choosesSlots, isConditional, isContent } from "../slots.ts";
import { isDeclaration } from "../tree.ts";
import { generateIf } from "./blocks.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren, generateDeclaration } from "./children.ts";
import { type Js, js, quote } from "./js.ts";
import { generateMatch } from "./match.ts";

export interface Slots {
  children: Js | undefined;
  named: [name: string, value: Js][];
}

function slotOf(body: Body, nodes: LoweredNode[], context: EmitContext): Js {
  return body.slot((inner) => generateChildren(inner, nodes, context));
}

function namedSlot(body: Body, { parameters, children }: Lowered<SlotBlock>, context: EmitContext): Js {
  if (!parameters) return slotOf(body, children, context);
  return body.returning(body.generator.copy(parameters), (inner) => slotOf(inner, children, context));
}

/** A slot that stands for the one which `step` gives when it is rendered. */
function forwardingSlot(body: Body, { start, parameters }: SlotBlock, step: Js): Js {
  if (!parameters) return body.slot((inner) => inner.write(start, "text", step));
  const values = body.generator.module.unique("arguments");
  return body.returning(`(...${values})`, (outer) =>
    outer.slot((inner) => inner.write(start, "text", js`${step}(...${values})`)),
  );
}

/**
 * Named slots among `{const}`s and snippets. A `{const}` has one value for all slots, and is evaluated when the first slot that sees
 * it renders. So they become the steps of a generator function, which runs only as far as a slot needs.
 */
function slotsWithDeclarations(body: Body, nodes: LoweredNode[], context: EmitContext): Slots["named"] {
  const { generator } = body;
  const { out, module } = generator;
  const steps = module.unique("steps");
  const slots: [SlotBlock, Js][] = [];
  const run = body.generatorFunction((inner) => {
    let [index, blocks] = [0, 0];
    for (const node of nodes) {
      if (!isDeclaration(node) && node.type !== "SlotBlock") continue;
      const step = `${steps}(${out}, ${index++})`;
      if (node.type === "SlotBlock") {
        inner.line(js`${out} = yield ${namedSlot(inner, node, context)};`);
        slots.push([node, step]);
        continue;
      }
      // A file with named fragments is generated twice, and each pass has steps of its own.
      generator.sharedDeclarations.delete(node);
      if (generateDeclaration(inner, node, context, false)) blocks++;
      const names = `{ ${boundNames((node.type === "ConstBlock" ? node.binding : node.name).ast).join(", ")} }`;
      inner.line(`${out} = yield ${names};`);
      generator.sharedDeclarations.set(node, `const ${names} = ${step};`);
    }
    for (; blocks > 0; blocks--) inner.line("}");
  });
  body.lineWithoutOutput(js`const ${steps} = ${generator.call("lazySteps", run, out)};`);
  return slots.map(([slot, step]) => [slot.name, forwardingSlot(body, slot, step)]);
}

/** The slots of nodes among which no block chooses slots. Their content is dropped unless `hasContent`. */
export function generateSlots(body: Body, nodes: LoweredNode[], context: EmitContext, hasContent: boolean): Slots {
  const upToLastSlot = nodes.slice(0, nodes.findLastIndex(({ type }) => type === "SlotBlock") + 1);
  const named = upToLastSlot.some(isDeclaration)
    ? slotsWithDeclarations(body, upToLastSlot, context)
    : upToLastSlot.flatMap((node): Slots["named"] =>
        node.type === "SlotBlock" ? [[node.name, namedSlot(body, node, context)]] : [],
      );
  return { children: hasContent ? slotOf(body, nodes, context) : undefined, named };
}

/**
 * An expression for an object with the slots of the branches that are taken, and with any `children`. The conditions,
 * and the `{const}`s that they can see, are evaluated once, before the component is called.
 */
export function generateConditionalSlots(around: Body, children: LoweredNode[], context: EmitContext): Js {
  const { out, module } = around.generator;
  const [slots, content] = [module.unique("slots"), module.unique("content")];

  function pass(body: Body, nodes: LoweredNode[], keepsText: boolean): void {
    const hasContent = keepsText && nodes.some((node) => node.type !== "SlotBlock" && !isDeclaration(node));
    const { children, named } = generateSlots(body, nodes, context, hasContent);
    if (children) body.line(js`${content}.push(${children});`);
    for (const [name, value] of named) body.line(js`${slots}[${quote(name)}] = ${value};`);
  }

  function choose(body: Body, nodes: LoweredNode[], keepsText: boolean): void {
    let [start, blocks] = [0, 0];
    for (const [index, node] of nodes.slice(0, nodes.findLastIndex(choosesSlots) + 1).entries()) {
      if (!isDeclaration(node) && !choosesSlots(node)) continue;
      pass(body, nodes.slice(start, index), keepsText);
      start = index + 1;
      if (isDeclaration(node) && generateDeclaration(body, node, context, blocks === 0)) blocks++;
      if (!isConditional(node)) continue;
      const isAlsoContent = isContent(node);
      const generateBranch = (branch: LoweredNode[]): void => choose(body, branch, isAlsoContent);
      if (node.type === "IfBlock") generateIf(body, node, context, generateBranch);
      else generateMatch(body, node, context, generateBranch);
    }
    pass(body, nodes.slice(start), keepsText);
    for (; blocks > 0; blocks--) body.line("}");
  }

  const hasContent = children.some(isContent);
  const collect = around.closure((body) => {
    // With no prototype, a slot may have any name.
    body.line(`const ${slots} = { __proto__: null }${hasContent ? `, ${content} = []` : ""};`);
    choose(body, children, hasContent);
    if (hasContent)
      body.line(js`${slots}.children = ${body.slot((inner) => inner.write(children[0]!.start, "text", content))};`);
    body.line(`return ${slots};`);
  });
  return js`(${collect})(${out})`;
}

import { isContent } from "../slots.ts";
import type { Component, Node, SlotBlock } from "../nodes.ts";
import { attributeSources } from "./attribute-sources.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesForTag } from "./classes.ts";
import { generateDynamicEntry } from "./head.ts";
import { type Js, js, property, quote } from "./js.ts";
import { generateProps } from "./props.ts";

function slotOf(body: Body, nodes: Node[], context: EmitContext): Js {
  return body.slot((inner) => generateChildren(inner, nodes, { ...context, inTable: false, inElement: false }));
}

/** A `{const}` before a named slot has one value in all slots. The first slot that is rendered works it out. */
function shareConstants(body: Body, { children }: Component): void {
  const lastSlot = children.findLastIndex(({ type }) => type === "SlotBlock");
  for (const child of children.slice(0, lastSlot + 1)) {
    if (child.type !== "ConstBlock") continue;
    const name = body.generator.module.unique("shared");
    body.generator.sharedConstants.set(child, name);
    body.lineWithoutOutput(`let ${name};`);
  }
}

function namedSlot(body: Body, slot: SlotBlock, constants: Node[], context: EmitContext): Js {
  const { generator } = body;
  const content: Node = { type: "Fragment", start: slot.start, end: slot.end, children: slot.children };
  if (!slot.parameters) return slotOf(body, [...constants, content], context);
  const withParameters = (around: Body): Js =>
    around.returning(generator.copy(slot.parameters!), (inner) => slotOf(inner, slot.children, context));
  if (constants.length === 0) return withParameters(body);
  const values = generator.module.unique("arguments");
  return body.returning(`(...${values})`, (outer) =>
    outer.slot((inner) =>
      generateChildren(inner, constants, context, false, () => {
        inner.write(slot.start, "text", js`(${withParameters(inner)})(...${values})`);
      }),
    ),
  );
}

function namedSlots(body: Body, { children }: Component, context: EmitContext): Js[] {
  const constants: Node[] = [];
  const entries: Js[] = [];
  for (const child of children) {
    if (child.type === "ConstBlock") constants.push(child);
    else if (child.type === "SlotBlock") entries.push(property(child.name, namedSlot(body, child, constants, context)));
  }
  return entries;
}

function callComponent(body: Body, component: Component, target: Js, slots: Js[]): void {
  const { generator } = body;
  const label = quote(`<${component.name.slice(0, 60)}>`);
  let props = generateProps(body, component, slots);
  if (component.attributes.some(({ type }) => type === "Defaults"))
    props = generator.call("withDefaults", target, label, props);
  const at = generator.at(component.start);
  body.line(js`${at}${generator.call("renderer", target, label)}${at}(${generator.out}, ${props});`);
}

function generateDynamic(body: Body, component: Component, context: EmitContext): void {
  const { generator } = body;
  const { module } = generator;
  const tag = module.unique("tag");
  const isComponent = `typeof ${tag} !== "string"`;
  const inner = {
    ...context,
    isRoot: context.isRoot === true ? isComponent : context.isRoot && `${context.isRoot} && ${isComponent}`,
  };
  body.line(js`const ${tag} = ${generator.code(component.expression)};`);
  const children = component.children.some(isContent) ? [module.unique("children")] : [];
  if (children[0]) body.line(js`const ${children[0]} = ${slotOf(body, component.children, inner)};`);
  const slots = namedSlots(body, component, inner);
  body.line(`if (${isComponent}) {`);
  callComponent(body, component, tag, [...children.map((name) => property("children", name)), ...slots]);
  body.line("} else {");
  if (slots.length > 0 || component.attributes.some(({ type }) => type === "Defaults")) {
    body.line([generator.at(component.start), generator.call("refuseElement", tag), ";"]);
  } else {
    const sources = attributeSources(
      generator,
      undefined,
      component.attributes,
      classesForTag(body, tag, component, context),
    );
    const generateElement = (inner: Body, attributes: Js): void =>
      inner.callHelper(component.start, "element", tag, attributes, ...children);
    generateDynamicEntry(body, component, tag, context, generateElement, sources);
  }
  body.line("}");
}

export function generateComponent(body: Body, component: Component, context: EmitContext): void {
  shareConstants(body, component);
  if (component.dynamic) return generateDynamic(body, component, context);
  const { children, expression } = component;
  const content = children.some(isContent) ? [property("children", slotOf(body, children, context))] : [];
  callComponent(body, component, body.generator.code(expression), [
    ...content,
    ...namedSlots(body, component, context),
  ]);
}

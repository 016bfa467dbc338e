import { choosesSlots, isContent } from "../slots.ts";
import type { LoweredComponent } from "../normalize/lowered.ts";
import { attributeList } from "./attribute-list.ts";
import type { Body, EmitContext } from "./body.ts";
import { classesForTag } from "./classes.ts";
import { generateDynamicEntry } from "./head.ts";
import { type Js, js, property, quote } from "./js.ts";
import { withMarkers } from "./own-scripts.ts";
import { withLocatedClass } from "./locate.ts";
import { generateProps } from "./props.ts";
import { generateConditionalSlots, generateSlots, type Slots } from "./slots.ts";

function toEntries({ children, named }: Slots): Js[] {
  return [
    ...(children ? [property("children", children)] : []),
    ...named.map(([name, value]) => property(name, value)),
  ];
}

function callComponent(body: Body, component: LoweredComponent, target: Js, slots: Js[]): void {
  const { generator } = body;
  const label = quote(`<${component.name.slice(0, 60)}>`);
  let props = generateProps(body, component, slots);
  if (component.attributes.some(({ type }) => type === "Defaults"))
    props = generator.call("withDefaults", target, label, props);
  const at = generator.at(component.start);
  body.line(
    js`${at}${generator.call("renderer", target, label)}${at}(${generator.out}, ${withLocatedClass(body, component, props)});`,
  );
}

interface DynamicSlots {
  /** For a component's props. */
  entries: Js[];
  /** For an element's content: one expression, or none. */
  children: Js[];
  /** A statement that throws if an element would get a named slot. */
  refusal: Js | undefined;
}

/** The slots of a tag that may turn out to be a component or an element. */
function dynamicSlots(body: Body, { children }: LoweredComponent, tag: string, context: EmitContext): DynamicSlots {
  const { generator } = body;
  const refuse = (): Js => js`${generator.call("refuseElement", tag)};`;
  if (children.some(choosesSlots)) {
    const [slots, name] = [generator.module.unique("slots"), generator.module.name("name")];
    body.line(js`const ${slots} = ${generateConditionalSlots(body, children, context)};`);
    const refusal = js`for (const ${name} in ${slots}) if (${name} !== "children") ${refuse()}`;
    return { entries: [`...${slots}`], children: children.some(isContent) ? [`${slots}.children`] : [], refusal };
  }
  const slots = generateSlots(body, children, context, children.some(isContent));
  const content = slots.children && generator.module.unique("children");
  if (content) body.line(js`const ${content} = ${slots.children!};`);
  const refusal = slots.named.length > 0 ? refuse() : undefined;
  return { entries: toEntries({ children: content, named: slots.named }), children: content ? [content] : [], refusal };
}

function generateDynamic(body: Body, component: LoweredComponent, context: EmitContext): void {
  const { generator } = body;
  const { module } = generator;
  const tag = module.unique("tag");
  const isComponent = `typeof ${tag} !== "string"`;
  const inner = {
    ...context,
    isRoot: context.isRoot === true ? isComponent : context.isRoot && `${context.isRoot} && ${isComponent}`,
  };
  body.line(js`const ${tag} = ${generator.code(component.expression)};`);
  const { entries, children, refusal } = dynamicSlots(body, component, tag, inner);
  body.line(`if (${isComponent}) {`);
  callComponent(body, component, tag, entries);
  body.line("} else {");
  if (refusal) body.line([generator.at(component.start), refusal]);
  if (component.attributes.some(({ type }) => type === "Defaults")) {
    body.line([generator.at(component.start), generator.call("refuseElement", tag), ";"]);
  } else {
    const list = attributeList(generator, withMarkers(body, component), classesForTag(body, tag, component, context));
    const generateElement = (inner: Body, attributes: Js): void =>
      inner.callHelper(component.start, "element", tag, attributes, ...children);
    generateDynamicEntry(body, component, tag, generateElement, list);
  }
  body.line("}");
}

export function generateComponent(body: Body, component: LoweredComponent, context: EmitContext): void {
  if (component.dynamic) return generateDynamic(body, component, context);
  const { children, expression } = component;
  const slots = children.some(choosesSlots)
    ? [js`...${generateConditionalSlots(body, children, context)}`]
    : toEntries(generateSlots(body, children, context, children.some(isContent)));
  callComponent(body, component, body.generator.code(expression), slots);
}

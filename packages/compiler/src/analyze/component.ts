import { duplicateSlot } from "../diagnostics/markup.ts";
import { undeclaredComponent } from "../diagnostics/script.ts";
import { htmlElements } from "../html/names.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Component, Node, Span } from "../nodes.ts";
import { analyzeAttributes, isKnownName } from "./attributes.ts";
import { analyzeChildren } from "./children.ts";
import { scanMarkupCode } from "./code.ts";
import { fail, type Site } from "./state.ts";

/** Whether a node among a component's children makes for a `children` prop. */
export function isContent(node: Node): boolean {
  return node.type !== "SlotBlock" && node.type !== "ConstBlock" && !isBlankText(node);
}

function adviceFor({ markup }: Site, name: string): string {
  if (markup.holes) return `In an html template, write <\${${name}}> … </\${${name}}>.`;
  if (name === "Fragment") return "To group without an element, write <> … </>.";
  const base = name.split(".")[0]!;
  const asElement = htmlElements.has(name.toLowerCase()) ? ` For the HTML element, write <${name.toLowerCase()}>.` : "";
  return `Import it in the frontmatter: import ${base} from "./${base}.tidos".${asElement}`;
}

function checkSlots(site: Site, component: Component): void {
  const given = new Set(
    component.attributes.map((attribute) => (attribute.type === "Attribute" ? attribute.name : "")),
  );
  const give = (name: string, span: Span): void => {
    if (given.has(name)) fail(site, duplicateSlot(name), { start: span.start, end: span.start });
    given.add(name);
  };
  const content = component.children.find(isContent);
  if (content) give("children", content);
  for (const child of component.children) if (child.type === "SlotBlock") give(child.name, child);
}

export function analyzeComponent(site: Site, component: Component): void {
  const { name, expression } = component;
  if (!component.dynamic && !isKnownName(site, name.split(".")[0]!)) {
    fail(site, undeclaredComponent(name, adviceFor(site, name)), expression);
  }
  scanMarkupCode(site, expression);
  analyzeAttributes(site, component);
  checkSlots(site, component);
  site.facts.defersMarkup ||= component.children.length > 0;
  // What the component puts around its slots is not known here.
  analyzeChildren(component, component.children, { ...site, ancestors: [] });
}

import { duplicateSlot } from "../diagnostics/markup.ts";
import { undeclaredComponent } from "../diagnostics/script.ts";
import { htmlElements } from "../html/names.ts";
import type { Component, Node, Span } from "../nodes.ts";
import { branchesOf, isConditional, isContent } from "../slots.ts";
import { analyzeAttributes, isKnownName } from "./attributes.ts";
import { analyzeChildren } from "./children.ts";
import { scanMarkupCode } from "./code.ts";
import { fail, type AnalyzeContext } from "./context.ts";
import { checkSnippetInTag } from "./snippets.ts";

function adviceFor({ markup }: AnalyzeContext, name: string): string {
  if (markup.interpolations) return `In an html template, write <\${${name}}> … </\${${name}}>.`;
  if (name === "Fragment") return "To group without an element, write <> … </>.";
  const base = name.split(".")[0]!;
  const asElement = htmlElements.has(name.toLowerCase()) ? ` For the HTML element, write <${name.toLowerCase()}>.` : "";
  return `Import it in the frontmatter: import ${base} from "./${base}.tidos".${asElement}`;
}

/** Refuses a prop that may be given twice. Two branches of one block may each give it. */
function checkSlots(context: AnalyzeContext, component: Component): void {
  const given = new Set(
    component.attributes.map((attribute) => (attribute.type === "Attribute" ? attribute.name : "")),
  );
  const give = (name: string, { start }: Span): string => {
    if (given.has(name)) fail(context, duplicateSlot(name), { start, end: start });
    given.add(name);
    return name;
  };
  /** Returns the names that `node` may give. */
  const giveSlots = (node: Node): string[] => {
    if (node.type === "SlotBlock") {
      context.collector.passedSlots.add(node);
      return [give(node.name, node)];
    }
    if (node.type === "SnippetBlock") checkSnippetInTag(context, node);
    if (!isConditional(node)) return [];
    const names = branchesOf(node).flatMap(({ children }) => {
      const inBranch = children.flatMap(giveSlots);
      for (const name of inBranch) given.delete(name);
      return inBranch;
    });
    for (const name of names) given.add(name);
    return names;
  };
  const content = component.children.find(isContent);
  if (content) give("children", content);
  for (const child of component.children) giveSlots(child);
}

export function analyzeComponent(context: AnalyzeContext, component: Component): void {
  const { name, expression } = component;
  if (!component.dynamic && !isKnownName(context, name.split(".")[0]!)) {
    fail(context, undeclaredComponent(name, adviceFor(context, name)), expression);
  }
  scanMarkupCode(context, expression);
  analyzeAttributes(context, component);
  checkSlots(context, component);
  context.collector.unit.defersMarkup ||= component.children.length > 0;
  // What the component puts around its slots is not known here.
  analyzeChildren(component, component.children, { ...context, ancestors: [] });
}

// Elements that a screen reader cannot name. Whatever might supply a name counts as one.
import { missingAlt, missingName, missingTitle } from "../diagnostics/lint.ts";
import type { Problem } from "../diagnostics/define.ts";
import { headings, names } from "../html/names.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Element, Node } from "../nodes.ts";
import type { Markup } from "../parse/trees.ts";
import { flatten, htmlName, literalText, parentsIn } from "../tree.ts";
import { type LintContext, type Linter, tagSpan } from "./context.ts";
import { KnownValues, unknown } from "./known-values.ts";
import { explicitRole } from "./roles.ts";
import * as tables from "./tables.generated.ts";

const namedElements = names("a area button h1 h2 h3 h4 h5 h6 iframe img input select summary textarea");
const namedRoles = names(
  `button checkbox combobox heading image img link listbox menuitem menuitemcheckbox menuitemradio meter option progressbar radio
  searchbox slider spinbutton switch tab textbox treeitem`,
);
const rolesNamedByContent = names(tables.rolesNamedByContent);
/** A `<label>` names these, whatever their role. */
const labelable = names("button input meter output progress select textarea");

export function checkName(linter: Linter, element: Element, values: KnownValues, context: LintContext): void {
  if (!namedElements.has(element.name) && !values.written.has("role")) return;
  // A custom element may name itself.
  if (context.needsNoName || element.name.includes("-") || mayBeHidden(values) || mayHaveLabel(values)) return;
  const problem = findProblem(linter.markup, element, values, context);
  if (problem) linter.warn(problem, tagSpan(element));
}

/** Whether the element is written as hidden from screen readers. */
export function isHidden({ written }: KnownValues): boolean {
  const [style, hidden, ariaHidden] = ["style", "hidden", "aria-hidden"].map((name) => literalText(written.get(name)));
  if (literalText(written.get("inert")) !== undefined) return true;
  if (/\b(display\s*:\s*none|visibility\s*:\s*hidden)/i.test(style ?? "")) return true;
  return hidden === "" || hidden === "hidden" || ariaHidden === "true";
}

function mayBeHidden(values: KnownValues): boolean {
  return isHidden(values) || values.mayBe("aria-hidden", "true");
}

function mayHaveLabel(values: KnownValues): boolean {
  return values.mayHave("aria-label") || values.mayHave("aria-labelledby") || values.mayHave("title");
}

function findProblem(markup: Markup, element: Element, values: KnownValues, context: LintContext): Problem | undefined {
  const name = htmlName(element) ?? (element.name === "a" ? "a" : "");
  const role = explicitRole(values);
  if (name === "img" || name === "iframe") {
    if (role === unknown || role === "none" || role === "presentation") return undefined;
    if (name === "iframe") return missingTitle();
    return values.get("alt") === undefined
      ? missingAlt(name, 'Describe it, or write alt="" for a decoration.')
      : undefined;
  }
  if (name === "area")
    return isLink(values) && !values.mayHave("alt") ? missingAlt(name, "Say where it leads.") : undefined;
  if (name === "input" || name === "select" || name === "textarea")
    return findInControl(markup, element, values, context);

  const isNamedRole = typeof role === "string" && namedRoles.has(role);
  const isNamedElement =
    name === "button" || name === "summary" || (name === "a" && isLink(values)) || (headings.has(name) && !role);
  if (!isNamedRole && !isNamedElement) return undefined;
  if (labelable.has(name) && mayBeLabelled(markup, element, values, context)) return undefined;
  const tag = isNamedElement ? name : `${element.name} role="${role as string}"`;
  // The <title> of an <svg> is among its content.
  if (isNamedElement || rolesNamedByContent.has(role as string) || element.namespace === "svg") {
    const fix = element.name === "svg" ? "Give it a <title>, or an aria-label." : "Give it text, or an aria-label.";
    return values.getsContent || element.children.some(mayGiveText) ? undefined : missingName(tag, fix);
  }
  return missingName(tag, "Give it an aria-label or an aria-labelledby.");
}

function isLink({ written }: KnownValues): boolean {
  return written.has("href") || written.has("xlink:href");
}

function findInControl(
  markup: Markup,
  element: Element,
  values: KnownValues,
  context: LintContext,
): Problem | undefined {
  const { name } = element;
  // A browser has words of its own for the two buttons.
  if (name === "input" && values.mayBe("type", "hidden", "submit", "reset")) return undefined;
  if (mayBeLabelled(markup, element, values, context)) return undefined;
  if (name === "input" && values.mayBe("type", "image"))
    return values.mayHave("alt") ? undefined : missingAlt('input type="image"', "Say what it does.");
  if (name === "input" && values.mayBe("type", "button"))
    return values.mayHave("value") ? undefined : missingName('input type="button"', "Give it a value.");
  if (name !== "select" && values.mayHave("placeholder")) return undefined;
  return missingName(name, "Put it in a <label>, give it an id that a <label for> names, or add an aria-label.");
}

function mayBeLabelled(markup: Markup, element: Element, values: KnownValues, { labelFrom }: LintContext): boolean {
  const id = values.get("id");
  // Buttons have their text inside. One without any is a mistake far more often than it has a <label> elsewhere.
  if (element.name === "button")
    return labelFrom === "a label" || (id !== undefined && mayHaveLabelFor(markup, id, false));
  if (labelFrom === "a label" || labelFrom === "a component" || (id !== undefined && mayHaveLabelFor(markup, id, true)))
    return true;
  // A control that takes values, with nothing around it, is a component for callers to label.
  return labelFrom === "the caller" && [...values.written.keys()].some((name) => values.get(name) === unknown);
}

interface Labels {
  /** What each `<label for>` names. */
  targets: Set<string | typeof unknown | undefined>;
  /** Whether the markup is a whole document, with nothing from other files in it. */
  isComplete: boolean;
}

const labelsOf = new WeakMap<Markup, Labels>();

function mayHaveLabelFor(markup: Markup, id: string | typeof unknown, countsOtherFiles: boolean): boolean {
  let labels = labelsOf.get(markup);
  if (!labels) {
    const nodes = flatten(markup.nodes);
    const elements = nodes.filter((node): node is Element => htmlName(node) === "label");
    labels = {
      targets: new Set(elements.map((label) => new KnownValues(label).get("for"))),
      isComplete:
        nodes.some(({ type }) => type === "Doctype") &&
        !nodes.some(({ type }) => type === "Component" || type === "Expression"),
    };
    labelsOf.set(markup, labels);
  }
  const { targets, isComplete } = labels;
  return (countsOtherFiles && !isComplete) || id === unknown || targets.has(id) || targets.has(unknown);
}

/** Nodes that were searched in vain. Nested controls would each search them again. */
const silentNodes = new WeakSet<Node>();

/** Whether the node may add to the name of the element around it. */
function mayGiveText(node: Node): boolean {
  if (silentNodes.has(node) || node.type === "SnippetBlock") return false;
  if (node.type === "Text") return !isBlankText(node);
  if (node.type === "Expression" || node.type === "Component") return true;
  if (node.type === "Element") {
    const values = new KnownValues(node);
    if (node.name === "script" || node.name === "style" || values.get("aria-hidden") === "true") return false;
    if (node.name.includes("-") || node.name === "slot" || node.name === "selectedcontent") return true;
    if (values.getsContent || values.mayHave("alt") || mayHaveLabel(values)) return true;
  }
  if (parentsIn(node).some(({ children }) => children.some(mayGiveText))) return true;
  silentNodes.add(node);
  return false;
}

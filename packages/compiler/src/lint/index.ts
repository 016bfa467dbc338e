// The lint phase: markup that compiles, but is probably not what its author meant.
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import { positiveTabindex } from "../diagnostics/lint.ts";
import { endsParagraph, tableParts } from "../html/names.ts";
import type { Element, NamedAttribute, Node } from "../nodes.ts";
import { literalText, parentsIn } from "../tree.ts";
import type { LintContext, Linter } from "./context.ts";
import { checkEndTag } from "./end-tags.ts";
import { checkHtmx } from "./htmx.ts";
import { type FileMarkup, readIgnores } from "./ignore.ts";
import { KnownValues } from "./known-values.ts";
import { checkName, isHidden } from "./names.ts";
import { checkProps } from "./props.ts";
import { checkRoles, parentRolesInside } from "./roles.ts";
import { checkSpelling } from "./spelling.ts";

const atRoot: LintContext = { needsNoName: false, labelFrom: "the caller", parentRoles: undefined };

/** This phase's warnings and the `earlier` phases', in source order, less those that a comment silences. */
export function lint(file: FileMarkup, earlier: readonly Diagnostic[]): Diagnostic[] {
  const warnings = [...earlier];
  for (const markup of file.trees) {
    const warn: Linter["warn"] = (problem, span) => void warnings.push(markup.source.diagnose(problem, span));
    lintNodes({ markup, warn }, markup.nodes, atRoot);
  }
  if (warnings.length === 0) return warnings;
  const isIgnored = readIgnores(file);
  return warnings.filter((warning) => !isIgnored(warning)).sort((a, b) => a.line - b.line || a.column - b.column);
}

function lintNodes(linter: Linter, nodes: readonly Node[], context: LintContext): void {
  for (const node of nodes) {
    if (node.type === "Element") lintElement(linter, node, context);
    else if (node.type === "Component") {
      checkProps(linter, node);
      checkHtmx(linter, node);
      // The component may put anything around its slots.
      const { needsNoName } = context;
      lintNodes(linter, node.children, { needsNoName, labelFrom: "a component", parentRoles: undefined });
    } else if (node.type === "SnippetBlock") {
      lintNodes(linter, node.children, { ...atRoot, needsNoName: context.needsNoName });
    } else for (const { children } of parentsIn(node)) lintNodes(linter, children, context);
  }
}

function lintElement(linter: Linter, element: Element, context: LintContext): void {
  if (element.namespace === "xml") return;
  const values = new KnownValues(element);
  checkSpelling(linter, element, values);
  checkHtmx(linter, element);
  checkRoles(linter, element, values, context);
  checkName(linter, element, values, context);
  checkEndTag(linter, element);
  const tabindex = values.written.get("tabindex");
  if (tabindex && isPositive(tabindex)) linter.warn(positiveTabindex(), tabindex);
  if (element.children.length > 0) lintNodes(linter, element.children, contextInside(element, values, context));
}

function isPositive(attribute: NamedAttribute): boolean {
  const ast = attribute.value?.kind === "expression" ? attribute.value.expression.ast : undefined;
  return (ast?.type === "NumericLiteral" ? ast.value : Number.parseInt(literalText(attribute) ?? "")) > 0;
}

function contextInside(element: Element, values: KnownValues, context: LintContext): LintContext {
  const { name } = element;
  const isTemplate = name === "template" && !values.written.has("shadowrootmode");
  return {
    needsNoName: context.needsNoName || isTemplate || isHidden(values),
    labelFrom: labelInside(name, context),
    parentRoles: parentRolesInside(element, values, context),
  };
}

function labelInside(name: string, { labelFrom }: LintContext): LintContext["labelFrom"] {
  if (name === "label" || labelFrom === "a label") return "a label";
  if (name.includes("-")) return "a component";
  // HTML allows no block in a <label>. Authors put a <div> there all the same, so that one settles nothing.
  const isBlock = endsParagraph.has(name) || tableParts.has(name) || name === "body";
  return isBlock && name !== "div" ? "nobody" : labelFrom;
}

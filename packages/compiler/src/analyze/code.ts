// Checks a piece of TypeScript, and records what it uses.
import type * as babel from "@babel/types";
import type { Problem } from "../diagnostics/define.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { foreignName, formatString, rangeSyntax } from "../diagnostics/habits.ts";
import { awaitInMarkup, dynamicStylesheet, invalidTypeScript } from "../diagnostics/script.ts";
import { maxCodeDepth } from "../limits.ts";
import { type CodePath, type IdentifierPath, isReference } from "../names/code-paths.ts";
import { isAwait } from "../names/frontmatter.ts";
import { builtIns } from "../names/resolver.ts";
import type { Code, Span } from "../nodes.ts";
import { spanOf } from "../tree.ts";
import { asCodeLiteral } from "./code-literals.ts";
import type { Collector } from "./collector.ts";
import { isHtmlTemplate } from "./html-tag.ts";
import { analyzeTemplate } from "./markup.ts";
import type { AnalyzeContext } from "./context.ts";

/** Built-in names of Astro, Svelte and Vue. */
const foreignNames: ReadonlySet<string> = new Set([
  "Astro",
  "$props",
  "$$props",
  "$$restProps",
  "$$slots",
  "defineProps",
]);

function literalString(node: babel.Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.expressions.length === 0 ? node.quasis[0]!.value.cooked : undefined;
}

function writtenKeys(node: babel.Node | undefined): string[] | undefined {
  if (!node) return [];
  if (node.type !== "ObjectExpression") return undefined;
  const keys = node.properties.map((property) => {
    if (property.type === "SpreadElement") return undefined;
    return !property.computed && property.key.type === "Identifier" ? property.key.name : literalString(property.key);
  });
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** `0..n` is valid TypeScript: the property `n` of the number `0.`. */
function isRange(node: babel.Node): boolean {
  if (node.type !== "MemberExpression" || node.computed || node.object.type !== "NumericLiteral") return false;
  const isMethod = node.property.type === "Identifier" && node.property.name in Number.prototype;
  return String(node.object.extra?.raw).endsWith(".") && !isMethod;
}

/** Babel does not look inside a regular expression. */
function regExpProblem({ pattern, flags }: babel.RegExpLiteral): Problem | undefined {
  try {
    new RegExp(pattern, flags);
    return undefined;
  } catch (error) {
    return invalidTypeScript(`${(error as Error).message.split(": ").at(-1)} in a regular expression`);
  }
}

function needsLowering(node: babel.Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind.endsWith("using");
  return node.type === "Decorator" || node.type === "ClassAccessorProperty";
}

function syntaxProblem({ node, depth }: CodePath): Problem | undefined {
  if (depth > maxCodeDepth) return nestingTooDeep();
  if (node.type === "RegExpLiteral") return regExpProblem(node);
  return isRange(node) ? rangeSyntax() : undefined;
}

/** Records a use of a name that the file does not declare. */
function useFreeName(collector: Collector, { node, parent }: IdentifierPath, standIn: Span | undefined): void {
  const { source, dependencies } = collector;
  const call = parent?.node.type === "CallExpression" && parent.node.callee === node ? parent.node : undefined;
  const [first, second, ...rest] = call?.arguments ?? [];
  const text = literalString(first);
  if (builtIns.has(node.name)) collector.unit.builtIns.add(node.name);
  if (node.name === "i18n") {
    const argumentNames = call && rest.length === 0 ? writtenKeys(second) : undefined;
    dependencies.translations.push({
      ...(standIn ?? spanOf(text === undefined ? node : first!)),
      key: text,
      argumentNames,
    });
  } else if (node.name === "scopedCss") {
    if (!call || !text || second || standIn) return source.fail(dynamicStylesheet(), standIn ?? spanOf(call ?? node));
    dependencies.stylesheets.push({ ...spanOf(first!), path: text, call: spanOf(call) });
  } else if (foreignNames.has(node.name) && !collector.foreignNames.has(node.name)) {
    collector.foreignNames.add(node.name);
    collector.warnings.push(source.diagnose(foreignName(node.name), standIn ?? spanOf(node)));
  }
}

/**
 * @param problemAt the checks that depend on where the code stands: in the module, the render or the markup.
 * @param standIn the span to report for code that is not in the file, as `transformBlock` gives.
 */
export function scanCode(
  collector: Collector,
  root: babel.Node,
  problemAt: (path: CodePath) => Problem | undefined,
  standIn?: Span,
): void {
  for (const path of collector.names.paths.get(root) ?? []) {
    const { node, scope } = path;
    const problem = problemAt(path) ?? syntaxProblem(path);
    if (problem) collector.source.fail(problem, standIn ?? spanOf(node));
    collector.code.needsLowering ||= needsLowering(node);
    const text = literalString(node);
    const codeLiteral = text && asCodeLiteral(text, path);
    if (codeLiteral) collector.code.codeLiterals.push(codeLiteral);
    if (node.type === "StringLiteral") collector.code.strings.push(node.value);
    else if (node.type === "TemplateElement") collector.code.strings.push(node.value.raw);
    else if (!standIn && isHtmlTemplate(node, collector.htmlTag, scope)) analyzeTemplate(collector, node, scope);
    else if (isReference(path) && !scope.find(path.node.name)) useFreeName(collector, path, standIn);
  }
}

function markupProblem({ node, inFunction }: CodePath): Problem | undefined {
  return !inFunction && isAwait(node) ? awaitInMarkup() : undefined;
}

/** Scans an expression or a binding in markup. A template's values were scanned with the code around it. */
export function scanMarkupCode({ collector, markup }: AnalyzeContext, code: Code<babel.Node> | null): void {
  if (!code || markup.interpolations) return;
  if (code.synthetic) collector.code.synthetic.push(code.text);
  if (code.ast.type === "SequenceExpression" && literalString(code.ast.expressions[0])?.includes("{")) {
    collector.warnings.push(collector.source.diagnose(formatString(), code));
  }
  scanCode(collector, code.ast, markupProblem, code.synthetic ? { start: code.start, end: code.end } : undefined);
}

// Checks a piece of TypeScript, and records what it uses.
import type * as babel from "@babel/types";
import type { Problem } from "../diagnostics/define.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { foreignName, formatString, rangeSyntax } from "../diagnostics/habits.ts";
import { awaitInMarkup, disposedInMarkup, dynamicStylesheet, invalidTypeScript } from "../diagnostics/script.ts";
import { maxCodeDepth } from "../limits.ts";
import type { Code, Span } from "../nodes.ts";
import { spanOf } from "../tree.ts";
import type { Collector } from "./collector.ts";
import { isHtmlTemplate } from "./html-tag.ts";
import { analyzeTemplate } from "./markup.ts";
import type { NameScope } from "./name-scope.ts";
import type { AnalyzeContext } from "./context.ts";
import { type CodeVisitor, type CodePosition, walkCode } from "./walk-code.ts";

export const builtIns: ReadonlySet<string> = new Set(["props", "page", "i18n", "scopedCss"]);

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

export function isAwait(node: babel.Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind === "await using";
  return node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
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

/** `standIn` is the place to blame for code that is not in the file. `extra` adds the checks of one kind of code. */
export function scanCode(
  collector: Collector,
  root: babel.Node,
  scope: NameScope,
  extra: Partial<CodeVisitor>,
  standIn?: Span,
): void {
  const place = (node: babel.Node): Span => standIn ?? spanOf(node);
  const fail = (problem: Problem, node: babel.Node): never => collector.source.fail(problem, place(node));

  function useBuiltIn(identifier: babel.Identifier, { parent }: CodePosition): void {
    const call = parent?.type === "CallExpression" && parent.callee === identifier ? parent : undefined;
    const [first, second, ...rest] = call?.arguments ?? [];
    const text = literalString(first);
    if (identifier.name === "i18n") {
      const argumentNames = call && rest.length === 0 ? writtenKeys(second) : undefined;
      collector.dependencies.translations.push({
        ...place(text === undefined ? identifier : first!),
        key: text,
        argumentNames,
      });
    } else if (identifier.name === "scopedCss") {
      if (!call || !text || second || standIn) return fail(dynamicStylesheet(), call ?? identifier);
      collector.dependencies.stylesheets.push({ ...spanOf(first!), path: text, call: spanOf(call) });
    }
  }

  const visitor: CodeVisitor = {
    node(node, position): void {
      if (position.depth > maxCodeDepth) fail(nestingTooDeep(), node);
      extra.node?.(node, position);
      const problem = node.type === "RegExpLiteral" ? regExpProblem(node) : isRange(node) && rangeSyntax();
      if (problem) fail(problem, node);
      if (node.type === "StringLiteral") collector.code.strings.push(node.value);
      else if (node.type === "TemplateElement") collector.code.strings.push(node.value.raw);
      else if (!standIn && isHtmlTemplate(node, collector, position.scope)) analyzeTemplate(collector, node);
    },
    reference(identifier, position): void {
      extra.reference?.(identifier, position);
      collector.names.mentioned.add(identifier.name);
      const owner = position.scope.find(identifier.name);
      if (owner) return;
      if (foreignNames.has(identifier.name) && !collector.names.free.has(identifier.name)) {
        collector.warnings.push(collector.source.diagnose(foreignName(identifier.name), place(identifier)));
      }
      collector.names.free.add(identifier.name);
      useBuiltIn(identifier, position);
    },
  };
  walkCode(root, scope, visitor);
}

/** Scans an expression or a binding in markup. A template's values were scanned with the code around it. */
export function scanMarkupCode({ collector, markup, scope }: AnalyzeContext, code: Code<babel.Node> | null): void {
  if (!code || markup.interpolations) return;
  const standIn = code.synthetic ? code : undefined;
  if (standIn) collector.code.synthetic.push(code.text);
  if (code.ast.type === "SequenceExpression" && literalString(code.ast.expressions[0])?.includes("{")) {
    collector.warnings.push(collector.source.diagnose(formatString(), code));
  }
  const refuseAwait: CodeVisitor["node"] = (node, { inFunction }) => {
    if (!inFunction && isAwait(node)) collector.source.fail(awaitInMarkup(), standIn ?? spanOf(node));
  };
  const warnIfDisposed: CodeVisitor["reference"] = (identifier, position) => {
    const { name } = identifier;
    if (!collector.disposed.has(name) || position.scope.find(name)?.parent !== collector.moduleScope) return;
    collector.warnings.push(collector.source.diagnose(disposedInMarkup(name), standIn ?? spanOf(identifier)));
  };
  scanCode(collector, code.ast, scope, { node: refuseAwait, reference: warnIfDisposed }, standIn);
}

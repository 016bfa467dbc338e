// Text that the guards would take for a user's, though the author wrote it as code for htmx or Alpine: a quoted prop, a
// literal in an attribute's expression, or one elsewhere in the file that shows what it is. Compiled code notes it, and the
// guards let it pass while the tag renders.
import type * as babel from "@babel/types";
import { type DirectiveKind, directiveKind, hasCodePrefix } from "#runtime/facts";
import type { Analysis } from "../analyze/analysis.ts";
import type { FoundLiteral } from "../analyze/code-literals.ts";
import type { Attribute, Code, NamedAttribute, Node } from "../nodes.ts";
import { literalText, spanOf } from "../tree.ts";
import type { Body, EmitContext } from "./body.ts";
import type { Generator } from "./generator.ts";
import { type Js, quote } from "./js.ts";
import type { Module } from "./module.ts";

/** The text of a string with no values in it. */
function fixedText(node: babel.Node): string | undefined {
  if (node.type === "StringLiteral") return node.value;
  if (node.type === "BinaryExpression" && node.operator === "+") {
    const right = fixedText(node.right);
    const left = right === undefined ? undefined : fixedText(node.left);
    return left === undefined ? undefined : left + right;
  }
  return node.type === "TemplateLiteral" && node.expressions.length === 0 ? textAtStart(node) : undefined;
}

/** The fixed text that a string is sure to start with. */
function textAtStart(node: babel.Node): string {
  if (node.type === "StringLiteral") return node.value;
  if (node.type === "TemplateLiteral") return node.quasis[0]!.value.cooked ?? "";
  return node.type === "BinaryExpression" && node.operator === "+" ? textAtStart(node.left) : "";
}

function takesObject(kind: DirectiveKind | undefined): boolean {
  return kind === "alpineData" || kind === "alpineBindings" || kind === "datastarAttributes";
}

/** Whether a guard might change this text, were it a value. */
function looksLikeCode(kind: DirectiveKind | undefined, text: string): boolean {
  if (kind === "htmxConfig") return /\b(js|javascript):/.test(text);
  return takesObject(kind) ? /^\s*\{\s*"/.test(text) : hasCodePrefix(text.trimStart());
}

/** The parts of an expression that may be its value, in the order of the source. */
function outcomes(node: babel.Node): babel.Node[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [...outcomes(node.consequent), ...outcomes(node.alternate)];
    case "LogicalExpression":
      return [...outcomes(node.left), ...outcomes(node.right)];
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return outcomes(node.expression);
    default:
      return [node];
  }
}

/** The entries that an object is written with, under fixed keys. */
function entriesOf(node: babel.Node): { key: string; value: babel.Node }[] {
  return (node.type === "ObjectExpression" ? node.properties : []).flatMap((entry) => {
    if (entry.type === "SpreadElement") return outcomes(entry.argument).flatMap(entriesOf);
    if (entry.type !== "ObjectProperty") return [];
    const key = entry.key.type === "Identifier" && !entry.computed ? entry.key.name : fixedText(entry.key);
    return key === undefined ? [] : { key, value: entry.value };
  });
}

/** The parts of an attribute's expression that are the author's code, in the order of the source. */
function codeLiterals(name: string, expression: babel.Node): babel.Node[] {
  if (isUrl(name)) return [];
  const kind = directiveKind(name);
  return outcomes(expression).flatMap((node) => {
    if (takesObject(kind) && node.type === "ObjectExpression") {
      return entriesOf(node)
        .filter(({ key }) => kind !== "alpineData" || key === "init" || key === "destroy")
        .flatMap(({ value }) => outcomes(value))
        .filter((value) => fixedText(value) !== undefined);
    }
    // A value anywhere in these can bring code of its own.
    const text = takesObject(kind) || kind === "htmxConfig" ? fixedText(node) : textAtStart(node);
    return text && looksLikeCode(kind, text) ? [node] : [];
  });
}

/** As in `href`, an expression in a URL is a value, whatever it starts with. */
function isUrl(name: string): boolean {
  return name === "formaction" || directiveKind(name) === "htmxUrl";
}

function expressionOf(attribute: Attribute): Code | undefined {
  if (attribute.type === "Spread") return attribute.expression;
  const isValue = attribute.type === "Attribute" && !attribute.toggle;
  return isValue && attribute.value?.kind === "expression" ? attribute.value.expression : undefined;
}

function literalsIn(generator: Generator, attribute: Attribute): babel.Node[] {
  const expression = expressionOf(attribute);
  if (!expression || expression.synthetic || generator.interpolations.has(expression)) return [];
  if (attribute.type === "Attribute") return codeLiterals(attribute.name.toLowerCase(), expression.ast);
  const entries = outcomes(expression.ast).flatMap(entriesOf);
  return entries.flatMap(({ key, value }) => codeLiterals(key.toLowerCase(), value));
}

/** Whether the attribute's quoted text, or in a template the text before its first value, is the author's code. */
function startsAsCode(attribute: NamedAttribute): boolean {
  const name = attribute.name.toLowerCase();
  const kind = directiveKind(name);
  if (attribute.value?.kind === "literal") {
    // A child may put a prop of any other name into any of these.
    const kinds = kind ? [kind] : ([undefined, "alpineData", "htmxConfig"] as const);
    return kinds.some((each) => looksLikeCode(each, literalText(attribute)!));
  }
  const first = attribute.value?.kind === "interpolated" ? attribute.value.parts[0] : undefined;
  return first?.kind === "literal" && !isUrl(name) && hasCodePrefix(first.text.trimStart());
}

/** The attribute's expression, if the author wrote code in it. */
export function withAuthoredCode(generator: Generator, attribute: Attribute): Js | undefined {
  const literals = literalsIn(generator, attribute);
  if (literals.length === 0) return undefined;
  const expression = expressionOf(attribute)!;
  const pieces: Js[] = [];
  let start = expression.start;
  for (const span of literals.map(spanOf)) {
    pieces.push(
      generator.copy({ start, end: span.start }),
      generator.call("authored", generator.out, generator.copy(span)),
    );
    start = span.end;
  }
  return [pieces, generator.copy({ start, end: expression.end })];
}

/** `text` is the code for the attribute's quoted text. */
export function noteIfCode(generator: Generator, attribute: NamedAttribute, text: Js): Js {
  return startsAsCode(attribute) ? generator.call("authored", generator.out, text) : text;
}

/** Whether the statement imports a function that starts a render, or all of tidos. */
function importsRender(statement: babel.Node): boolean {
  if (statement.type !== "ImportDeclaration") return false;
  return statement.specifiers.some((specifier) => {
    if (specifier.type !== "ImportSpecifier") return statement.source.value === "tidos";
    return specifier.imported.type === "Identifier" && /^(page|view|viewAsync)$/.test(specifier.imported.name);
  });
}

/**
 * Gives the constant for the code literals that count while the file's own markup renders. The others count in every
 * render: those that the file exports, and all in a file whose frontmatter may start a render of its own.
 */
export function declareCodeLiterals({ code, names }: Analysis, module: Module): string | undefined {
  if (code.codeLiterals.length === 0) return undefined;
  const startsRender = [...names.paths.keys()].some(importsRender);
  const list = (literals: FoundLiteral[]): string =>
    `[${literals.map(({ use, text }) => `{ use: ${quote(use)}, text: ${quote(text)} }`).join(", ")}]`;
  const shared = code.codeLiterals.filter(({ isExported }) => isExported || startsRender);
  const own = code.codeLiterals.filter(({ isExported }) => !isExported && !startsRender);
  if (shared.length > 0) module.statement(`${module.helper("authored")}(null, ${list(shared)})`);
  return own.length > 0 ? module.constant("code", list(own)) : undefined;
}

/** Whether a value from the file's code may reach a guard through this node: as a prop, in a call, or in an attribute. */
function passesValues(node: Node, { inHead }: EmitContext): boolean {
  if (node.type === "Expression") return !inHead && !node.raw;
  if (node.type !== "Element") return node.type === "Component";
  return node.attributes.some(
    (each) => expressionOf(each) && (each.type !== "Attribute" || directiveKind(each.name.toLowerCase())),
  );
}

function hasCodeOnTag(generator: Generator, node: Node): boolean {
  if (node.type !== "Element" && node.type !== "Component") return false;
  return node.attributes.some((attribute) => {
    if (attribute.type !== "Attribute") return literalsIn(generator, attribute).length > 0;
    // Quoted text on an element never meets a guard.
    if (node.type === "Element" && attribute.value?.kind === "literal") return false;
    return startsAsCode(attribute) || literalsIn(generator, attribute).length > 0;
  });
}

/** Comes before a node. If that notes code, gives the statement that forgets the code after it. */
export function limitAuthoredCode(body: Body, node: Node, context: EmitContext): string | undefined {
  const { generator } = body;
  const literals = generator.codeLiterals && passesValues(node, context) ? generator.codeLiterals : undefined;
  if (!literals && !hasCodeOnTag(generator, node)) return undefined;
  const outer = generator.module.unique("context");
  body.line(`const ${outer} = ${generator.out}.context;`);
  if (literals) body.callHelper(node.start, "authored", literals);
  return `${generator.out}.context = ${outer};`;
}

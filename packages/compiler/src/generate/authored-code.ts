// Text that the guards would take for a user's, though the author wrote it as code for htmx or Alpine: a quoted prop, or
// a literal in an attribute's expression. Compiled code notes it, and the guards let it pass while its tag renders.
import type * as babel from "@babel/types";
import { type DirectiveKind, directiveKind, hasCodePrefix } from "#runtime/facts";
import type { NamedAttribute, Node } from "../nodes.ts";
import { literalText, spanOf } from "../tree.ts";
import type { Body } from "./body.ts";
import type { Generator } from "./generator.ts";
import type { Js } from "./js.ts";

/** The text of a string with no values in it. */
function fixedText(node: babel.Node): string | undefined {
  if (node.type === "StringLiteral") return node.value;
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

function entryLiterals(kind: DirectiveKind | undefined, { properties }: babel.ObjectExpression): babel.Node[] {
  return properties.flatMap((entry) => {
    if (entry.type !== "ObjectProperty" || entry.computed || fixedText(entry.value) === undefined) return [];
    const key = entry.key.type === "Identifier" ? entry.key.name : fixedText(entry.key);
    return kind !== "alpineData" || key === "init" || key === "destroy" ? [entry.value] : [];
  });
}

/** The parts of an expression that are the author's code, in the order of the source. */
function codeLiterals(kind: DirectiveKind | undefined, node: babel.Node): babel.Node[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [...codeLiterals(kind, node.consequent), ...codeLiterals(kind, node.alternate)];
    case "LogicalExpression":
      return [...codeLiterals(kind, node.left), ...codeLiterals(kind, node.right)];
    case "ObjectExpression":
      return takesObject(kind) ? entryLiterals(kind, node) : [];
    default: {
      // A value anywhere in these can bring code of its own.
      const text = takesObject(kind) || kind === "htmxConfig" ? fixedText(node) : textAtStart(node);
      return text && looksLikeCode(kind, text) ? [node] : [];
    }
  }
}

/** As in `href`, an expression in a URL is a value, whatever it starts with. */
function isUrl(name: string): boolean {
  return name === "formaction" || directiveKind(name) === "htmxUrl";
}

function literalsIn(generator: Generator, { name, value, toggle }: NamedAttribute): babel.Node[] {
  if (value?.kind !== "expression" || toggle || isUrl(name.toLowerCase())) return [];
  const { expression } = value;
  if (expression.synthetic || generator.interpolations.has(expression)) return [];
  return codeLiterals(directiveKind(name.toLowerCase()), expression.ast);
}

/** Whether the attribute's quoted text, or in a template the text before its first value, is the author's code. */
function startsAsCode(attribute: NamedAttribute): boolean {
  const name = attribute.name.toLowerCase();
  const kind = directiveKind(name);
  if (attribute.value?.kind === "literal") return looksLikeCode(kind, literalText(attribute)!);
  const first = attribute.value?.kind === "interpolated" ? attribute.value.parts[0] : undefined;
  return first?.kind === "literal" && !isUrl(name) && hasCodePrefix(first.text.trimStart());
}

/** The attribute's expression, if the author wrote code in it. */
export function withAuthoredCode(generator: Generator, attribute: NamedAttribute): Js | undefined {
  const literals = literalsIn(generator, attribute);
  if (literals.length === 0 || attribute.value?.kind !== "expression") return undefined;
  const { expression } = attribute.value;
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

/** Comes before a node. If that is a tag which notes code, gives the statement that forgets the code after it. */
export function limitAuthoredCode(body: Body, node: Node): string | undefined {
  if (node.type !== "Element" && node.type !== "Component") return undefined;
  const { generator } = body;
  const notesCode = node.attributes.some((attribute) => {
    if (attribute.type !== "Attribute") return false;
    // Quoted text on an element never meets a guard.
    if (node.type === "Element" && attribute.value?.kind === "literal") return false;
    return startsAsCode(attribute) || literalsIn(generator, attribute).length > 0;
  });
  if (!notesCode) return undefined;
  const outer = generator.module.unique("surroundings");
  body.line(`const ${outer} = ${generator.out}.surroundings;`);
  return `${generator.out}.surroundings = ${outer};`;
}

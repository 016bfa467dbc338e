// Code that is put together from text and values, in an attribute that a library evaluates.
import type * as babel from "@babel/types";
import { hasCodePrefix, holdsCode, htmxName, isAlpineExpression, isDatastarExpression } from "#runtime/facts";
import { valueInCode } from "../diagnostics/markup.ts";
import type { AttributeValue, NamedAttribute } from "../nodes.ts";
import { type AnalyzeContext, warn } from "./context.ts";

/** Fixed text, or an expression. */
type Part = string | babel.Node;

function partsOfString(node: babel.Node): Part[] {
  if (node.type === "StringLiteral") return [node.value];
  if (node.type === "TemplateLiteral") {
    return node.quasis.flatMap(({ value }, index) => [value.cooked ?? "", ...node.expressions.slice(index, index + 1)]);
  }
  if (node.type !== "BinaryExpression" || node.operator !== "+") return [node];
  const parts = [...partsOfString(node.left), ...partsOfString(node.right)];
  // With no text in it, the sum may be one of numbers.
  return parts.some((part) => typeof part === "string") ? parts : [node];
}

/** The parts of each string that the expression may build. */
function builtStrings(node: babel.Node): Part[][] {
  if (node.type === "ConditionalExpression") return [...builtStrings(node.consequent), ...builtStrings(node.alternate)];
  if (node.type === "LogicalExpression") return [...builtStrings(node.left), ...builtStrings(node.right)];
  const isBuilt = node.type === "TemplateLiteral" || (node.type === "BinaryExpression" && node.operator === "+");
  return isBuilt ? [partsOfString(node)] : [];
}

function stringsOf(value: AttributeValue): Part[][] {
  if (value.kind === "literal") return [];
  if (value.kind === "expression") return builtStrings(value.expression.ast);
  return [value.parts.map((part) => (part.kind === "literal" ? part.text : part.expression.ast))];
}

/** Whether a library evaluates the values among `parts`, in an attribute of this name. */
function isEvaluated(name: string, parts: Part[]): boolean {
  const texts = parts.map((part) => (typeof part === "string" ? part : "\0")).join("");
  if (!texts.includes("\0")) return false;
  const htmx = htmxName(name) ?? "";
  if (htmx === "confirm") return hasCodePrefix(texts);
  if (htmx === "trigger") return /\[[^\]]*\0/.test(texts);
  if (/^(vals|vars|headers|request|live)(:|$)/.test(htmx)) return true;
  return isAlpineExpression(name) || isDatastarExpression(name);
}

/** The same code as a `js` template. A value brings its own quotes, so a string around one becomes the value. */
function asJsTemplate(source: string, parts: Part[]): string {
  const values: string[] = [];
  const marked = parts.map((part) =>
    typeof part === "string" ? part : `\0${values.push(source.slice(part.start!, part.end!)) - 1}\0`,
  );
  const fill = (text: string): string =>
    text.replace(/[\\`]/g, "\\$&").replace(/\0(\d+)\0/g, (_, index: string) => `\${${values[Number(index)]}}`);
  const moveOut = (whole: string, _quote: string, inside: string): string => {
    if (!inside.includes("\0")) return whole;
    return /^\0\d+\0$/.test(inside) ? inside : `\0${values.push(`\`${fill(inside)}\``) - 1}\0`;
  };
  return `js\`${fill(marked.join("").replace(/(["'`])((?:\\.|(?!\1)[^\\])*)\1/g, moveOut))}\``;
}

export function checkBuiltCode(context: AnalyzeContext, attribute: NamedAttribute): void {
  const { value, toggle } = attribute;
  const name = attribute.name.toLowerCase();
  // In a handler, such a string is an error.
  if (!value || toggle || holdsCode(name)) return;
  const parts = stringsOf(value).find((each) => isEvaluated(name, each));
  if (!parts) return;
  const template = asJsTemplate(context.collector.source.text, parts);
  const shown = template.length > 200 ? "js`…`" : template;
  const fix = `${attribute.name}=${context.markup.interpolations ? "$" : ""}{${shown}}`;
  warn(context, valueInCode(attribute.name, fix), attribute);
}

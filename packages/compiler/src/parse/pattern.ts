import type * as babel from "@babel/types";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { invalidPattern } from "../diagnostics/syntax.ts";
import { maxDepth } from "../limits.ts";
import type { Pattern, PatternProperty } from "../nodes.ts";
import { spanOf } from "../tree.ts";
import { codeOf } from "./code.ts";
import type { Parser } from "./parser.ts";

function isDottedName(node: babel.Node): boolean {
  while (node.type === "MemberExpression" && !node.computed) node = node.object;
  return node.type === "Identifier";
}

function isLiteral(node: babel.Node): boolean {
  if (node.type === "TemplateLiteral") return node.expressions.length === 0;
  if (node.type !== "UnaryExpression") return /^(String|Numeric|BigInt|Boolean|Null)Literal$/.test(node.type);
  return node.operator === "-" && /^(Numeric|BigInt)Literal$|^Identifier$/.test(node.argument.type);
}

/** Converts the expression that Babel read in a `{:case}` to a pattern. Each pattern is also valid as an expression. */
export function toPattern(parser: Parser, root: babel.Node): Pattern {
  const refuse = (node: babel.Node): never =>
    parser.fail(invalidPattern(codeOf(parser, node).text.slice(0, 60)), spanOf(node));

  function rest(node: babel.SpreadElement): Pattern {
    const pattern = convert(node.argument, 0);
    return pattern.kind === "binding" || pattern.kind === "wildcard" ? pattern : refuse(node);
  }

  function property(node: babel.Node, depth: number): PatternProperty {
    if (node.type !== "ObjectProperty" || node.computed) return refuse(node);
    const { key } = node;
    const name = key.type === "Identifier" ? key.name : "value" in key ? String(key.value) : refuse(key);
    const pattern: Pattern = node.shorthand
      ? { ...spanOf(key), kind: "binding", name, shorthand: true }
      : convert(node.value, depth + 1);
    return { ...spanOf(key), key: name, pattern };
  }

  function alternatives(node: babel.Node, depth: number): Pattern[] {
    const patterns: Pattern[] = [];
    for (; node.type === "BinaryExpression" && node.operator === "|"; node = node.left) {
      patterns.push(convert(node.right, depth + 1));
    }
    return [...patterns, convert(node, depth + 1)].reverse();
  }

  function convert(node: babel.Node, depth: number): Pattern {
    const span = spanOf(node);
    if (depth > maxDepth) parser.fail(nestingTooDeep(maxDepth), span);
    if (node.type === "ParenthesizedExpression") return convert(node.expression, depth + 1);
    if (node.type === "Identifier" && node.name === "_") return { ...span, kind: "wildcard" };
    if (node.type === "Identifier" && !/^(\p{Lu}|undefined$)/u.test(node.name)) {
      return { ...span, kind: "binding", name: node.name, shorthand: false };
    }
    if (isLiteral(node) || isDottedName(node))
      return { ...span, kind: "value", value: codeOf(parser, node as babel.Expression) };
    if (node.type === "BinaryExpression" && node.operator === "|") {
      return { ...span, kind: "alternatives", patterns: alternatives(node, depth) };
    }
    if (node.type === "ObjectExpression") {
      const last = node.properties.at(-1);
      const named = last?.type === "SpreadElement" ? node.properties.slice(0, -1) : node.properties;
      const properties = named.map((entry) => property(entry, depth));
      return { ...span, kind: "object", properties, rest: last?.type === "SpreadElement" ? rest(last) : null };
    }
    if (node.type !== "ArrayExpression") return refuse(node);
    const array: Pattern = { ...span, kind: "array", before: [], rest: null, after: [] };
    for (const item of node.elements) {
      if (item?.type === "SpreadElement") array.rest = array.rest ? refuse(item) : rest(item);
      else
        (array.rest ? array.after : array.before).push(item ? convert(item, depth + 1) : { ...span, kind: "wildcard" });
    }
    return array;
  }

  return convert(root, 0);
}

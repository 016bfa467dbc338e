// Names and destructuring patterns, which Babel reads only as the parameters of a function.
import type * as babel from "@babel/types";
import type { Binding, Code } from "../nodes.ts";
import { attempt, expression } from "./babel.ts";
import { codeOf } from "./code.ts";
import type { Parser } from "./parser.ts";

/** More tries than this would let a malformed tag cost quadratic time. */
const maxTries = 200;

/** Tries each match of the global `ending` as the end of what `read` parses, and stops at the first that works. */
function readUpTo<Result>(
  parser: Parser,
  ending: RegExp,
  read: (text: string) => Result | undefined,
): Result | undefined {
  const { text, offset: start } = parser;
  for (let tries = 0, from = start; tries < maxTries; tries++) {
    ending.lastIndex = from;
    const found = ending.exec(text);
    if (!found) break;
    const result = read(text.slice(start, found.index));
    if (result !== undefined) {
      parser.offset = found.index;
      return result;
    }
    from = found.index + 1;
  }
  return undefined;
}

/** Reads `a`, or `a, { b }`, up to a match of the global `ending`. */
export function readBindings(parser: Parser, ending: RegExp): Binding[] | undefined {
  const start = parser.offset;
  return readUpTo(parser, ending, (text) => {
    const arrow = attempt(expression, parser.source, `(${text})=>0`, start - 1);
    if (arrow?.type !== "ArrowFunctionExpression" || arrow.body.start !== start + text.length + 3) return undefined;
    const isPlain = (node: babel.Node): boolean =>
      /^(Identifier|ObjectPattern|ArrayPattern)$/.test(node.type) && !("optional" in node && node.optional);
    return !arrow.returnType && arrow.params.every(isPlain)
      ? arrow.params.map((node) => codeOf(parser, node))
      : undefined;
  });
}

/** Reads what the sticky `pattern` matches, if a variable may have that name. */
export function readBoundName(parser: Parser, pattern: RegExp): Code<babel.Identifier> | undefined {
  const start = parser.offset;
  const arrow = attempt(expression, parser.source, `(${parser.read(pattern)})=>0`, start - 1);
  const [name] = arrow?.type === "ArrowFunctionExpression" ? arrow.params : [];
  return name?.type === "Identifier" ? codeOf(parser, name) : undefined;
}

/** Reads the `(item, index)` of a slot or a snippet, with any type parameters before it, up to the `}`. */
export function readParameters(parser: Parser): Code<babel.FunctionExpression> | undefined {
  if (!parser.sees("(") && !parser.sees("<")) return undefined;
  const start = parser.offset;
  const ast = readUpTo(parser, /(?<=\))\s*\}/g, (text) => {
    const found = attempt(expression, parser.source, `function${text}{}`, start - "function".length);
    const isWhole =
      found?.type === "FunctionExpression" && found.body.start === start + text.length && !found.returnType;
    return isWhole ? found : undefined;
  });
  return ast && { ...parser.since(start), text: parser.text.slice(start, parser.offset), ast, synthetic: false };
}

import type * as babel from "@babel/types";
import type { Span } from "#compiler";

/** The text of a string in code. The span leaves its quotes out. */
export interface ClassString extends Span {
  text: string;
}

/** What the expression of a `class` attribute is made of. */
export interface ClassParts {
  strings: ClassString[];
  /** The keys of an object that have no quotes. */
  keys: string[];
  /** Whether it may also give classes that are not written in it. */
  isOpen: boolean;
}

export function classPartsOf(expression: babel.Node): ClassParts {
  const parts: ClassParts = { strings: [], keys: [], isOpen: false };
  const pending = [expression];
  for (const node of pending) {
    const quoted = { start: node.start! + 1, end: node.end! - 1 };
    if (node.type === "StringLiteral") parts.strings.push({ ...quoted, text: node.value });
    else if (node.type === "TemplateLiteral" && node.expressions.length === 0) {
      parts.strings.push({ ...quoted, text: node.quasis[0]!.value.cooked! });
    } else if (node.type === "ObjectProperty" && !node.computed && node.key.type === "Identifier") {
      parts.keys.push(node.key.name);
    } else {
      const operands = operandsOf(node);
      if (operands) pending.push(...operands);
      else parts.isOpen = true;
    }
  }
  return parts;
}

/** The nodes whose classes are all that `node` can give, if that is known. */
function operandsOf(node: babel.Node): babel.Node[] | undefined {
  switch (node.type) {
    case "ArrayExpression":
      return node.elements.filter((element) => element !== null);
    case "ObjectExpression":
      return node.properties;
    case "ObjectProperty":
      return [node.key];
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return node.operator === "&&" ? [node.right] : [node.left, node.right];
    case "ParenthesizedExpression":
      return [node.expression];
    case "NullLiteral":
    case "BooleanLiteral":
      return [];
    case "Identifier":
      return node.name === "undefined" ? [] : undefined;
    default:
      return undefined;
  }
}

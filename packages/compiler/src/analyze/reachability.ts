// Finds unreachable arms: whether an earlier pattern matches every value that a later one does.
import type { Code, Pattern } from "../nodes.ts";

/** Past this, two lists of alternatives are not compared, which would take quadratic time. */
const maxPairs = 10_000;

/** A key that is the same for two spellings of one value, such as `'a'` and `"a"`. */
export function valueKey({ ast, text }: Code): string {
  if (ast.type === "TemplateLiteral") return `string ${ast.quasis[0]!.value.cooked}`;
  if (ast.type === "StringLiteral") return `string ${ast.value}`;
  return ast.type === "NumericLiteral" ? String(ast.value) : text.replace(/\s/g, "");
}

export function alternativesOf(pattern: Pattern): Pattern[] {
  return pattern.kind === "alternatives" ? pattern.patterns.flatMap(alternativesOf) : [pattern];
}

type ArrayPattern = Extract<Pattern, { kind: "array" }>;

function coversArray(earlier: ArrayPattern, later: ArrayPattern): boolean {
  const length = ({ before, after }: ArrayPattern): number => before.length + after.length;
  if (earlier.rest ? length(later) < length(earlier) : later.rest || length(later) !== length(earlier)) return false;
  const anything: Pattern = { kind: "wildcard", start: 0, end: 0 };
  const tail = later.rest ? later.after : later.before;
  return (
    earlier.before.every((item, index) => covers(item, later.before[index] ?? anything)) &&
    earlier.after.every((item, index) => covers(item, tail[tail.length - earlier.after.length + index] ?? anything))
  );
}

export function covers(earlier: Pattern, later: Pattern): boolean {
  if (earlier.kind === "wildcard" || earlier.kind === "binding") return true;
  if (later.kind === "alternatives") {
    const pairs = later.patterns.length * (earlier.kind === "alternatives" ? earlier.patterns.length : 0);
    return pairs <= maxPairs && later.patterns.every((pattern) => covers(earlier, pattern));
  }
  if (earlier.kind === "alternatives") return earlier.patterns.some((pattern) => covers(pattern, later));
  if (earlier.kind === "value") return later.kind === "value" && valueKey(earlier.value) === valueKey(later.value);
  if (earlier.kind === "array") return later.kind === "array" && coversArray(earlier, later);
  if (later.kind !== "object") return later.kind === "array" && earlier.properties.length === 0;
  const patterns = new Map(later.properties.map(({ key, pattern }) => [key, pattern]));
  return earlier.properties.every(({ key, pattern }) => patterns.has(key) && covers(pattern, patterns.get(key)!));
}

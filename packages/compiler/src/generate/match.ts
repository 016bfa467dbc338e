import { unhandled } from "../exhaustive.ts";
import type { MatchBlock, Pattern } from "../nodes.ts";
import type { Lowered, LoweredNode } from "../normalize/lowered.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";

/** The conditions under which a value matches a pattern, and the expression for each name that it binds. */
interface Match {
  tests: Js[];
  bindings: Map<string, Js>;
}

const allOf = (tests: Js[]): Js => (tests.length > 0 ? join(tests, " && ") : "true");

/** Parsers nest a chain of `||`, so a long one is grouped as a balanced tree. */
function anyOf(tests: Js[]): Js {
  if (tests.length <= 64) return js`(${join(tests, " || ")})`;
  return anyOf([anyOf(tests.slice(0, tests.length >> 1)), anyOf(tests.slice(tests.length >> 1))]);
}

type PatternOf<Kind> = Extract<Pattern, { kind: Kind }>;

function addAlternatives(generator: Generator, { patterns }: PatternOf<"alternatives">, value: Js, match: Match): void {
  const options = patterns.map((option) => compilePattern(generator, option, value));
  match.tests.push(anyOf(options.map((option) => allOf(option.tests))));
  const last = options.pop()!;
  for (const [name, otherwise] of last.bindings) {
    const choices = options.map((option) => js`${allOf(option.tests)} ? ${option.bindings.get(name)!} : `);
    match.bindings.set(name, js`(${choices}${otherwise})`);
  }
}

function addObject(generator: Generator, { properties, rest }: PatternOf<"object">, value: Js, match: Match): void {
  const keys = properties.map(({ key }) => quote(key));
  match.tests.push(generator.call("hasKeys", value, ...keys));
  for (const { key, pattern } of properties) addPattern(generator, pattern, js`${value}[${quote(key)}]`, match);
  if (rest?.kind === "binding") addPattern(generator, rest, generator.call("withoutKeys", value, ...keys), match);
}

function addArray(generator: Generator, { before, rest, after }: PatternOf<"array">, value: Js, match: Match): void {
  const addPart = (part: Pattern, access: string): void => addPattern(generator, part, [value, access], match);
  match.tests.push(generator.call("hasItems", value, `${before.length + after.length}${rest ? ", true" : ""}`));
  for (const [index, item] of before.entries()) addPart(item, `[${index}]`);
  if (rest) addPart(rest, `.slice(${before.length}${after.length > 0 ? `, -${after.length}` : ""})`);
  for (const [index, item] of after.entries()) addPart(item, `.at(${index - after.length})`);
}

function addPattern(generator: Generator, pattern: Pattern, value: Js, match: Match): void {
  switch (pattern.kind) {
    case "wildcard":
      return;
    case "binding":
      return void match.bindings.set(pattern.name, value);
    case "value":
      return void match.tests.push(js`${value} === ${generator.code(pattern.value)}`);
    case "alternatives":
      return addAlternatives(generator, pattern, value, match);
    case "object":
      return addObject(generator, pattern, value, match);
    case "array":
      return addArray(generator, pattern, value, match);
    default:
      return unhandled(pattern);
  }
}

function compilePattern(generator: Generator, pattern: Pattern, value: Js): Match {
  const match: Match = { tests: [], bindings: new Map() };
  addPattern(generator, pattern, value, match);
  return match;
}

export function generateMatch(
  body: Body,
  block: Lowered<MatchBlock>,
  context: EmitContext,
  generateArm = (nodes: LoweredNode[]): void => generateChildren(body, nodes, context),
): void {
  const { generator } = body;
  const label = generator.module.unique("match");
  const subject = generator.module.unique("subject");
  body.line(js`${label}: {\nconst ${subject} = ${generator.code(block.subject)};`);
  for (const { pattern, guard, children } of block.arms) {
    const { tests, bindings } = compilePattern(generator, pattern, subject);
    body.line([generator.at(pattern.start), tests.length > 0 ? js`if (${allOf(tests)}) {` : "{"]);
    for (const [name, value] of bindings) body.line(js`const ${name} = ${value};`);
    if (guard) body.line(js`if (${generator.code(guard)}) {`);
    generateArm(children);
    body.line(`break ${label};\n${guard ? "}\n}" : "}"}`);
  }
  body.line([generator.at(block.start), generator.call("noMatch", subject), ";\n}"]);
}

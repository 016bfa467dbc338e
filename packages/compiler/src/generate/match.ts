import type { MatchBlock, Node, Pattern } from "../nodes.ts";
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

function compilePattern(
  generator: Generator,
  pattern: Pattern,
  value: Js,
  match: Match = { tests: [], bindings: new Map() },
): Match {
  const { tests, bindings } = match;
  if (pattern.kind === "binding") bindings.set(pattern.name, value);
  else if (pattern.kind === "value") tests.push(js`${value} === ${generator.code(pattern.value)}`);
  else if (pattern.kind === "alternatives") {
    const options = pattern.patterns.map((option) => compilePattern(generator, option, value));
    tests.push(anyOf(options.map((option) => allOf(option.tests))));
    const last = options.pop()!;
    for (const [name, otherwise] of last.bindings) {
      bindings.set(
        name,
        js`(${options.map((option) => js`${allOf(option.tests)} ? ${option.bindings.get(name)!} : `)}${otherwise})`,
      );
    }
  } else if (pattern.kind === "object") {
    const keys = pattern.properties.map(({ key }) => quote(key));
    tests.push(generator.call("hasKeys", value, ...keys));
    for (const [index, entry] of pattern.properties.entries())
      compilePattern(generator, entry.pattern, js`${value}[${keys[index]!}]`, match);
    if (pattern.rest?.kind === "binding")
      compilePattern(generator, pattern.rest, generator.call("withoutKeys", value, ...keys), match);
  } else if (pattern.kind === "array") {
    const { before, rest, after } = pattern;
    tests.push(generator.call("hasItems", value, `${before.length + after.length}${rest ? ", true" : ""}`));
    for (const [index, item] of before.entries())
      compilePattern(generator, item, js`${value}[${String(index)}]`, match);
    if (rest)
      compilePattern(
        generator,
        rest,
        js`${value}.slice(${String(before.length)}${after.length > 0 ? `, -${after.length}` : ""})`,
        match,
      );
    for (const [index, item] of after.entries())
      compilePattern(generator, item, js`${value}.at(${String(index - after.length)})`, match);
  }
  return match;
}

export function generateMatch(
  body: Body,
  block: MatchBlock,
  context: EmitContext,
  generateArm = (nodes: Node[]): void => generateChildren(body, nodes, context),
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

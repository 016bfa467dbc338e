import type * as babel from "@babel/types";
import type { MatchArm, MatchBlock, Pattern } from "#compiler";
import { markUnderscoredAsUsed } from "./blocks.ts";
import { writeNodes } from "./nodes.ts";
import { boundValues, isDeep, isStructure, shapeOf } from "./pattern-shape.ts";
import { writeTest } from "./pattern-test.ts";
import type { Writer } from "./writer.ts";

/**
 * Writes a `{#match}` as conditions that TypeScript narrows by. That alone cannot tell when nested patterns and
 * arrays are exhausted, so the shapes of the arms are also subtracted from whatever type is left after them.
 */
export function writeMatch(writer: Writer, { subject, arms }: MatchBlock, props: string | undefined): void {
  const { checks } = writer;
  const label = writer.newName();
  const copy = writer.newName();
  // Testing the subject's own text narrows the names in it too.
  const value = isNarrowable(subject.ast) ? writer.source.slice(subject.ast.start!, subject.ast.end!) : copy;
  writer.mute(`${label}: {\nconst ${copy} = `).check(subject, "subject").write(";\n");
  const earlier: Pattern[] = [];
  for (const arm of arms) {
    writeArm(writer, arm, earlier, value, label, props);
    if (!arm.guard) earlier.push(arm.pattern);
  }

  const left = writer.newName();
  const shapes = earlier.map(shapeOf);
  // `satisfies` turns a type parameter into its constraint.
  writer.mute(
    `const ${left} = ${checks}.unmatched(${checks}.constraint(${value} satisfies unknown), [${shapes.join(", ")}]);\n`,
  );
  writer.anchor(subject, `void ${checks}.exhausted(${left})`).write(";\n}\n");
}

function writeArm(
  writer: Writer,
  { pattern, guard, children }: MatchArm,
  earlier: Pattern[],
  value: string,
  label: string,
  props: string | undefined,
): void {
  writer.write("if (");
  writeTest(writer, pattern, value);
  writer.write(") {\n");
  if (isDeep(pattern)) writer.mute(`if (!${writer.checks}.fits(${value}, ${shapeOf(pattern)})) throw 0;\n`);

  // All values are read first, since a binding may hide a name in the subject.
  const bindings = boundValues(writer.checks, pattern, value).map((bound) => ({ ...bound, copy: writer.newName() }));
  if (bindings.length > 0 && earlier.some(isStructure)) {
    // A condition that failed says nothing about the parts of a value, but `[undefined, _]` does about a later `[user, _]`.
    writer.mute(`if (!${writer.checks}.isLeft(${value}, [${earlier.map(shapeOf).join(", ")}])) throw 0;\n`);
  }
  for (const { copy, value } of bindings) writer.mute(`const ${copy} = ${value};\n`);
  writer.write("{\n");
  for (const { place, copy } of bindings) writer.write("const ").copy(place).mute(` = ${copy};\n`);
  markUnderscoredAsUsed(
    writer,
    bindings.map(({ name }) => name),
  );

  if (guard) writer.write("if (").expression(guard).write(") ");
  writer.write("{\n");
  writeNodes(writer, children, props);
  writer.mute(`break ${label};\n}}}\n`);
}

function isNarrowable(node: babel.Node): boolean {
  switch (node.type) {
    case "Identifier":
      return true;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return (
        isNarrowable(node.object) && ["Identifier", "StringLiteral", "NumericLiteral"].includes(node.property.type)
      );
    case "TSNonNullExpression":
    case "ParenthesizedExpression":
      return isNarrowable(node.expression);
    case "UnaryExpression":
      return node.operator === "typeof" && isNarrowable(node.argument);
    default:
      return false;
  }
}

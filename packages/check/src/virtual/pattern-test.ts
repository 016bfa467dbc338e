import { type Pattern, unhandled } from "#compiler";
import { isIrrefutable } from "./pattern-shape.ts";
import type { Writer } from "./writer.ts";

/** Writes the condition under which `value` fits a pattern, in forms that TypeScript narrows by. */
export function writeTest(writer: Writer, pattern: Pattern, value: string): void {
  const { checks } = writer;
  switch (pattern.kind) {
    case "wildcard":
    case "binding":
      writer.write(`${checks}.maybe`);
      return;
    case "value":
      // The pattern comes first, so a comparison that can never hold is reported there.
      writer.copy(pattern.value).write(" === (").mute(value).anchor(pattern.value, ")");
      return;
    case "alternatives":
      for (const [index, alternative] of pattern.patterns.entries()) {
        writer.write(index === 0 ? "(" : " || ");
        writeTest(writer, alternative, value);
      }
      writer.write(")");
      return;
    case "object":
      writer.mute(`typeof ${value} === "object" && ${value} !== null`);
      for (const { key, pattern: inner } of pattern.properties) {
        writer.mute(` && ${JSON.stringify(key)} in ${value}`);
        writeFurtherTest(writer, inner, `${value}[${JSON.stringify(key)}]`);
      }
      return;
    case "array": {
      const { before, rest, after } = pattern;
      writer.mute(`${checks}.isArray(${value})`);
      if (!rest) writer.mute(` && ${value}.length === ${before.length}`);
      else if (before.length + after.length > 0) writer.write(` && ${checks}.maybe`);
      for (const [index, item] of before.entries()) writeFurtherTest(writer, item, `${value}[${index}]`);
      for (const [index, item] of after.entries()) {
        writeFurtherTest(writer, item, `${checks}.item(${value}, ${index - after.length})`);
      }
      return;
    }
    default:
      return unhandled(pattern);
  }
}

function writeFurtherTest(writer: Writer, pattern: Pattern, value: string): void {
  if (isIrrefutable(pattern)) return;
  writer.write(" && ");
  writeTest(writer, pattern, value);
}

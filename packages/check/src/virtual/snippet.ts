import type { SnippetBlock } from "#compiler";
import { writeNodes } from "./nodes.ts";
import type { Writer } from "./writer.ts";

/**
 * Writes a snippet as a constant, in whose function TypeScript keeps what was narrowed around it. One that the
 * frontmatter uses is a declared function, which can be used before its place.
 */
export function writeSnippet(writer: Writer, { start, name, parameters, children }: SnippetBlock): void {
  if (writer.snippets.get(start)!.scope !== "block") writer.write("function ").copy(name).copy(parameters);
  else writer.write("const ").copy(name).write(" = ").copy(parameters).write(" =>");
  writer.write(" {\n");
  writeNodes(writer, children);
  writer.mute(`return ${writer.checks}.html;\n};\n`);
}

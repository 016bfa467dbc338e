import type { Frontmatter, Script, Span } from "#compiler";
import { type Defaults, findDefaults } from "./defaults.ts";
import type { Writer } from "./writer.ts";

/** The frontmatter, sorted by where its statements belong. Each span takes along the comments above it. */
export interface Parts {
  module: Span[];
  render: Span[];
  defaults: Defaults | undefined;
}

export function splitFrontmatter(source: string, frontmatter: Frontmatter | null, script: Script): Parts {
  const parts: Parts = { module: [], render: [], defaults: findDefaults(script) };
  if (!frontmatter) return parts;
  const { ast, start, end } = frontmatter.code;

  // These comments have their effect only at the top of a module.
  const opening = source.slice(start, ast.body[0]?.start ?? end);
  let position = start + (/^[^]*^\s*\/\/(\/\s*<reference|\s*@ts-nocheck).*/m.exec(opening)?.[0].length ?? 0);
  parts.module.push({ start, end: position });

  const inModule = new Set(script.moduleStatements);
  for (const statement of ast.body) {
    // TypeScript adds an import below the last, and offers that only if the place lies inside a copy.
    const lineRest = /^[ \t]*(\/\/.*)?\r?\n\s*/.exec(source.slice(statement.end!, end))?.[0] ?? "";
    extend(inModule.has(statement) ? parts.module : parts.render, position, statement.end! + lineRest.length);
    position = statement.end! + lineRest.length;
  }
  extend(parts.render, position, end);
  return parts;
}

export function writeModulePart(writer: Writer, { module, defaults }: Parts, props: string): void {
  const value = defaults?.unannotatedValue;
  for (const { start, end } of module) {
    if (value && start <= value.start && value.end <= end) {
      // Without a type to aim at, `size: "small"` would widen to a string that the prop does not take.
      writer.copy({ start, end: value.end });
      writer.anchor(value, ` satisfies globalThis.Partial<${props}>`).copy({ start: value.end, end });
    } else writer.copy({ start, end });
    if (end > start) writer.write("\n");
  }
}

/**
 * TypeScript offers an import only where it can map its place to the source, which is often not so, and in a file
 * with no import it picks a place in the markup. After imports that are out of order it always takes the next line.
 * That line is mapped to the start of the file, from where `tidos lsp` moves the edit to the frontmatter.
 */
export function writePlaceForImports(writer: Writer): void {
  writer.mute('import "tidos:b";\nimport "tidos:a";\n').map("copy", { start: 0, end: 0 }, "").write("\n");
}

function extend(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
  if (last?.end === start) last.end = end;
  else spans.push({ start, end });
}

import type * as babel from "@babel/types";
import { boundNames, type Frontmatter, isModuleStatement, type Span } from "#compiler";
import { type Defaults, findDefaults } from "./defaults.ts";
import type { Writer } from "./writer.ts";

/** The frontmatter, sorted by where its statements belong. Each span takes along the comments above it. */
export interface Parts {
  module: Span[];
  render: Span[];
  /** The module's statements, each without its `export`. */
  declarations: babel.Node[];
  moduleNames: Set<string>;
  defaults: Defaults | undefined;
}

export function splitFrontmatter(source: string, frontmatter: Frontmatter | null): Parts {
  const parts: Parts = { module: [], render: [], declarations: [], moduleNames: new Set(), defaults: undefined };
  if (!frontmatter) return parts;
  const { ast, start, end } = frontmatter.code;

  // These comments have their effect only at the top of a module.
  const opening = source.slice(start, ast.body[0]?.start ?? end);
  let position = start + (/^[^]*^\s*\/\/(\/\s*<reference|\s*@ts-nocheck).*/m.exec(opening)?.[0].length ?? 0);
  parts.module.push({ start, end: position });

  for (const statement of ast.body) {
    const isModule = isModuleStatement(statement);
    // TypeScript adds an import below the last, and offers that only if the place lies inside a copy.
    const lineRest = /^[ \t]*(\/\/.*)?\r?\n\s*/.exec(source.slice(statement.end!, end))?.[0] ?? "";
    extend(isModule ? parts.module : parts.render, position, statement.end! + lineRest.length);
    position = statement.end! + lineRest.length;
    if (!isModule) continue;
    const declaration = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
    parts.declarations.push(declaration);
    for (const name of declaredNames(declaration)) parts.moduleNames.add(name);
  }
  extend(parts.render, position, end);
  parts.defaults = findDefaults(ast.body);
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

function extend(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
  if (last?.end === start) last.end = end;
  else spans.push({ start, end });
}

function declaredNames(node: babel.Node): string[] {
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => boundNames(id));
  return "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
}

// The text of an inline `<script type="module">`.
import { parse } from "@babel/parser";
import type * as babel from "@babel/types";
import type { Code, Element } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import { attempt, type Grammar } from "./babel.ts";
import { parseAt } from "./explain.ts";
import { parseWithExtensions } from "./extensions.ts";

const typeScript: Grammar<babel.Program> = (text, options) => {
  const { program } = parseWithExtensions(parse, text, options);
  // Babel reads `export type (a) => b` as the export of an expression, with no error.
  const odd = program.body.find(
    (node) => node?.type === "ExportNamedDeclaration" && node.declaration?.type.endsWith("Statement"),
  );
  if (!odd) return program;
  throw Object.assign(new SyntaxError("Expected a declaration after export"), { pos: odd.start });
};
const javaScript: Grammar<babel.Program> = (text, options) => typeScript(text, { ...options, plugins: [] });

function textOf(source: SourceFile, { children, start }: Element): { text: string; start: number; end: number } {
  const span = { start: children[0]?.start ?? start, end: children.at(-1)?.end ?? start };
  return { text: source.text.slice(span.start, span.end), ...span };
}

/** Parses a component's own script, and fails at its mistake. */
export function parseOwnScript(source: SourceFile, script: Element): Code<babel.Program> {
  const { text, start, end } = textOf(source, script);
  return { text, start, end, ast: parseAt(typeScript, source, text, start), synthetic: false };
}

/** Parses a script that is sent as written. Gives nothing if it is no valid module in that language. */
export function tryParseScript(source: SourceFile, script: Element, language: "js" | "ts"): babel.Program | undefined {
  const { text, start } = textOf(source, script);
  return attempt(language === "js" ? javaScript : typeScript, source, text, start);
}

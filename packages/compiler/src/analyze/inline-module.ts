// An inline module that is sent as written, but that only a bundler could make work.
import type * as babel from "@babel/types";
import { bareImport, typesInScript } from "../diagnostics/browser-scripts.ts";
import type { Element } from "../nodes.ts";
import { tryParseScript } from "../parse/browser-module.ts";
import { findAttribute, flatten, literalText, spanOf } from "../tree.ts";
import { type AnalyzeContext, warn } from "./context.ts";

/** The strings that name a module, in `import`, `export … from` and `import()`. */
function specifiersIn(program: babel.Program): babel.StringLiteral[] {
  const found: babel.StringLiteral[] = [];
  const pending: unknown[] = [program];
  for (const value of pending) {
    if (typeof value !== "object" || value === null) continue;
    const node = value as babel.Node;
    const isCall = node.type === "CallExpression" && node.callee.type === "Import";
    const specifier = isCall ? node.arguments[0] : "source" in node ? node.source : undefined;
    if (specifier?.type === "StringLiteral") found.push(specifier);
    for (const child of Object.values(value)) pending.push(child);
  }
  return found;
}

function isBare({ value }: babel.StringLiteral): boolean {
  return !/^\.{0,2}\//.test(value) && !URL.canParse(value);
}

/** A script whose type is computed may be one. */
function hasImportMap({ markup }: AnalyzeContext): boolean {
  return flatten(markup.nodes).some((node) => {
    const type = node.type === "Element" && node.name === "script" && findAttribute(node, "type");
    return type && (literalText(type)?.trim().toLowerCase() ?? "importmap") === "importmap";
  });
}

export function checkInlineModule(context: AnalyzeContext, script: Element): void {
  const { source } = context.markup;
  const program = tryParseScript(source, script, "js");
  if (program) {
    const bare = specifiersIn(program).find(isBare);
    if (bare && !hasImportMap(context)) warn(context, bareImport(bare.value), spanOf(bare));
  } else if (tryParseScript(source, script, "ts")) {
    warn(context, typesInScript(), { start: script.start, end: script.start + "<script".length });
  }
}

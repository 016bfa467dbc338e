import { parse, type ParserPlugin } from "@babel/parser";
import type * as babel from "@babel/types";
import { SourceFile } from "../source-file.ts";
import type { Grammar } from "./babel.ts";
import { parseAt } from "./explain.ts";
import { parseWithExtensions } from "./extensions.ts";
import type { ModuleTree } from "./trees.ts";

function moduleGrammar(filename: string): Grammar<babel.Program> {
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  const plugins: ParserPlugin[] = [];
  if (isTypeScript) plugins.push("typescript");
  if (!isTypeScript || filename.endsWith("x")) plugins.push("jsx");
  // The bundler's own parser judges the rest of the file, and may know syntax that ours only tolerates.
  return (text, options) => parseWithExtensions(parse, text, { ...options, plugins, errorRecovery: true }).program;
}

/** Parses a TypeScript or JavaScript module that may hold `html` templates. */
export function parseModule(text: string, filename: string): ModuleTree {
  const source = new SourceFile(filename, text);
  return { source, program: parseAt(moduleGrammar(filename), source, text, 0) };
}

// A job should compile as the app's build does. But running the bundler's config would need the bundler and all its
// plugins, which a production install lacks, so the options are read from its syntax tree.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@babel/parser";
import type * as babel from "@babel/types";
import type { RollupOptions } from "../shared/options.ts";
import { isFile } from "../shared/paths.ts";
import { printWarning } from "./logs.ts";

const configNames = ["vite", "rollup"].flatMap((tool) =>
  ["js", "mjs", "ts", "mts"].map((extension) => `${tool}.config.${extension}`),
);
const pluginEntries = ["tidos/vite", "tidos/rollup"];
const sharedOptions = ["i18n", "cssLayer", "warnings"];

/** The options in the call of the plugin, or `undefined` if `folder` has no config that calls it. */
export function readWrittenOptions(folder: string): RollupOptions | undefined {
  for (const file of configNames.map((name) => join(folder, name)).filter(isFile)) {
    const call = findPluginCall(file);
    if (call) return optionsIn(call.arguments[0], file);
  }
  return undefined;
}

function findPluginCall(file: string): babel.CallExpression | undefined {
  let program: babel.Program;
  try {
    ({ program } = parse(readFileSync(file, "utf8"), { sourceType: "module", plugins: ["typescript"] }));
  } catch (error) {
    printWarning({ message: `Cannot read the plugin's options from ${file}, so the defaults apply. ${error}` });
    return undefined;
  }
  const names = program.body.flatMap((node) =>
    node.type === "ImportDeclaration" && pluginEntries.includes(node.source.value)
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  );
  return descendants(program).find(
    (node): node is babel.CallExpression =>
      node.type === "CallExpression" && node.callee.type === "Identifier" && names.includes(node.callee.name),
  );
}

function descendants(value: unknown): babel.Node[] {
  if (typeof value !== "object" || value === null) return [];
  return [...("type" in value ? [value as babel.Node] : []), ...Object.values(value).flatMap(descendants)];
}

function optionsIn(argument: babel.Node | undefined, file: string): RollupOptions {
  /** The value of a literal. Anything else gets a warning, and is left to its default. */
  function valueOf(node: babel.Node, keys?: string[]): unknown {
    if (node.type === "StringLiteral" || node.type === "BooleanLiteral") return node.value;
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression") return valueOf(node.expression, keys);
    if (node.type === "ObjectExpression")
      return Object.fromEntries(node.properties.flatMap((each) => entryOf(each, keys)));
    const { line, column } = node.loc!.start;
    const message = "tidos/register does not run this file, and ignores an option that is not written as a literal.";
    printWarning({ message, loc: { file, line, column: column + 1 } });
    return undefined;
  }

  function entryOf(property: babel.Node, keys: string[] | undefined): [string, unknown][] {
    if (property.type !== "ObjectProperty" || property.computed) {
      valueOf(property);
      return [];
    }
    const key = property.key.type === "Identifier" ? property.key.name : String(valueOf(property.key));
    const value = !keys || keys.includes(key) ? valueOf(property.value) : undefined;
    return value === undefined ? [] : [[key, value]];
  }

  return (argument && (valueOf(argument, sharedOptions) as RollupOptions | undefined)) ?? {};
}

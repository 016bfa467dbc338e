// Reads the plugin's options from a config's syntax tree. Running the config would need the bundler and all its
// plugins, which a production install lacks.
import { readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import type * as babel from "@babel/types";
import type { WarningLevels } from "#compiler";
import type { TranslationOptions } from "#i18n";

/** The options that also apply outside a bundler. */
export interface SharedOptions {
  i18n?: TranslationOptions;
  cssLayer?: string;
  warnings?: WarningLevels;
}

/** Code that stands where a literal could. Its line and column count from 1. */
interface Computed {
  /** The option that it is part of. A spread, or a variable for all the options, may set any. */
  option: string | undefined;
  line: number;
  column: number;
}

export interface WrittenOptions {
  /** How often the file calls the plugin. The rest describes the first call. */
  calls: number;
  options: SharedOptions;
  computed: Computed[];
  /** Why the file could not be read. */
  error?: unknown;
}

const pluginEntries = ["tidos/vite", "tidos/rollup"];
const sharedOptions = ["i18n", "cssLayer", "warnings"];

export function readWrittenOptions(file: string): WrittenOptions {
  let program: babel.Program;
  try {
    ({ program } = parse(readFileSync(file, "utf8"), { sourceType: "unambiguous", plugins: ["typescript"] }));
  } catch (error) {
    return { calls: 0, options: {}, computed: [], error };
  }
  const calls = pluginCalls(program);
  return { calls: calls.length, ...optionsIn(calls[0]?.arguments[0]) };
}

function pluginCalls(program: babel.Program): babel.CallExpression[] {
  const names = program.body.flatMap((node) =>
    node.type === "ImportDeclaration" && pluginEntries.includes(node.source.value)
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  );
  return descendants(program).filter(
    (node): node is babel.CallExpression =>
      node.type === "CallExpression" && node.callee.type === "Identifier" && names.includes(node.callee.name),
  );
}

function descendants(value: unknown): babel.Node[] {
  if (typeof value !== "object" || value === null) return [];
  return [...("type" in value ? [value as babel.Node] : []), ...Object.values(value).flatMap(descendants)];
}

function optionsIn(argument: babel.Node | undefined): Pick<WrittenOptions, "options" | "computed"> {
  const computed: Computed[] = [];

  /** The value of a literal. Anything else is noted, and left out. */
  function valueOf(node: babel.Node, option?: string): unknown {
    if (node.type === "StringLiteral" || node.type === "BooleanLiteral") return node.value;
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression")
      return valueOf(node.expression, option);
    if (node.type === "ObjectExpression")
      return Object.fromEntries(node.properties.flatMap((each) => entryOf(each, option)));
    const { line, column } = node.loc!.start;
    computed.push({ option, line, column: column + 1 });
    return undefined;
  }

  function entryOf(property: babel.Node, option: string | undefined): [string, unknown][] {
    if (property.type !== "ObjectProperty" || property.computed) {
      valueOf(property, option);
      return [];
    }
    const key = property.key.type === "Identifier" ? property.key.name : String(valueOf(property.key, option));
    const value = option || sharedOptions.includes(key) ? valueOf(property.value, option ?? key) : undefined;
    return value === undefined ? [] : [[key, value]];
  }

  return { options: (argument && (valueOf(argument) as SharedOptions | undefined)) ?? {}, computed };
}

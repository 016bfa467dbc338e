import { basename } from "node:path";
import type * as babel from "@babel/types";
import {
  type ComponentNames,
  flatten,
  type Frontmatter,
  type Node,
  placeOwnScripts,
  resolveNames,
  type SnippetBlock,
} from "#compiler";
import { defaultsType } from "./defaults.ts";
import { splitFrontmatter, writeModulePart, writePlaceForImports } from "./frontmatter.ts";
import { writeNodes } from "./nodes.ts";
import { writeOwnScript } from "./own-script.ts";
import { propsType, readsType } from "./props-type.ts";
import { writeSnippet } from "./snippet.ts";
import { type VirtualCode, Writer } from "./writer.ts";

export interface Tree {
  frontmatter: Frontmatter | null;
  nodes: Node[];
  /** True if a part of the source was dropped or guessed, which may have been its `Props`. */
  isPartial?: boolean;
}

export interface ModuleOptions {
  filename: string;
  /** An import specifier for `types/checks.ts`. */
  checksModule: string;
  /** One for `types/own-script.ts`. */
  scriptTypesModule: string;
  /** Declares the global `TidosTranslations`, unless the project has that already. */
  messages: string;
  isForEditor: boolean;
  /** The editor talks to `tidos lsp`, and not to TypeScript itself. */
  isForServer: boolean;
}

export interface VirtualComponent extends VirtualCode {
  /** Its own scripts, each a module by itself. */
  scripts: VirtualCode[];
}

/** Writes a component as a TypeScript module that has its types, and is never run. */
export function writeModule(
  source: string,
  tree: Tree,
  { filename, checksModule, scriptTypesModule, messages, isForEditor, isForServer }: ModuleOptions,
): VirtualComponent {
  const types = `import(${JSON.stringify(checksModule)})`;
  const names = resolveNames(tree);
  const writer = new Writer(source, isForEditor, names);
  const parts = splitFrontmatter(source, tree.frontmatter, names.script);
  const props = propsType(source, names.script, types, tree.isPartial || names.free.has("props"));
  const name = componentName(filename, names.mentioned);
  const translates = usesMessages(names);
  const given = (word: string): string =>
    names.script.moduleNames.has(word) || names.script.renderScope.find(word)?.level === "snippet"
      ? writer.newName()
      : word;
  const builtIns = (): string =>
    ["scopedCss", "getContext", "uniqueId"]
      .map((word) => `const ${given(word)} = ${writer.checks}.${word};\n`)
      .join("") + (translates ? `const ${given("i18n")}: TidosTranslations["i18n"] = null!;\n` : "");
  const scopeOf = (node: Node): string =>
    node.type === "SnippetBlock" ? names.snippets.get(node.start)!.scope : "block";
  const snippetsOf = (scope: string): SnippetBlock[] =>
    tree.nodes.filter((node): node is SnippetBlock => scopeOf(node) === scope);

  writeModulePart(writer, parts, props.loose);
  if (isForServer) writePlaceForImports(writer);
  const exported = snippetsOf("module");
  if (exported.length > 0) writer.mute(`declare const ${given("page")}: ${types}.Page;\n${builtIns()}`);
  for (const snippet of exported) writeSnippet(writer, snippet);
  writer.mute(() => writer.write("export default function ").map("file", { start: 0, end: 0 }, name));
  writer.mute(
    `${props.parameters}(${given("props")}: ${props.type}, ` +
      `${given("page")}: ${types}.Page): ${types}.Rendered<${fragmentNames(tree)}>${readsType(names, types)} {\n` +
      builtIns() +
      // A function of its own lets the frontmatter await, return, and declare the names above anew.
      "void (async () => {\n",
  );
  for (const span of parts.render) writer.copy(span).write("\n;");
  for (const snippet of snippetsOf("render")) writeSnippet(writer, snippet);
  writeNodes(
    writer,
    tree.nodes.filter((node) => scopeOf(node) === "block"),
  );
  writer.mute(
    `});\nreturn ${writer.checks}.html;\n}\n` +
      (parts.defaults ? `${name}.defaults = ${defaultsType(parts.defaults)};\n` : "") +
      (props.parameters && `${name}["~props"] = null! as ${props.loose};\n`) +
      `declare const ${writer.checks}: ${types}.Checks;\n` +
      (translates ? messages : ""),
  );
  const scripts = placeOwnScripts(tree.nodes).flatMap((script) => {
    const own = new Writer(source, isForEditor, names);
    return writeOwnScript(own, script, scriptTypesModule) ? own.code : [];
  });
  return { ...writer.code, scripts };
}

/** The type of what the `only` option takes. */
function fragmentNames({ nodes, isPartial }: Tree): string {
  const names = flatten(nodes).flatMap((node) => (node.type === "FragmentBlock" ? JSON.stringify(node.name) : []));
  return isPartial ? "string" : ["never", ...names].join(" | ");
}

/** `tidos/i18n` has the types of the messages too. */
function usesMessages({ free, script }: ComponentNames): boolean {
  const isI18nImport = (node: babel.Node): boolean =>
    node.type === "ImportDeclaration" && node.source.value.endsWith("tidos/i18n");
  return free.has("i18n") || script.moduleStatements.some(isI18nImport);
}

/** The file's name as an identifier, for hovers. It must not shadow a name that the code uses. */
function componentName(filename: string, taken: ReadonlySet<string>): string {
  const words = basename(filename, ".tidos").match(/[A-Za-z\d]+/g) ?? [];
  let name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("");
  if (!/^[A-Z]/.test(name)) name = `Page${name}`;
  while (taken.has(name)) name += "Component";
  return name;
}

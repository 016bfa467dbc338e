import { basename } from "node:path";
import { flatten, type Frontmatter, type Node } from "#compiler";
import { defaultsType } from "./defaults.ts";
import { splitFrontmatter, writeModulePart } from "./frontmatter.ts";
import { writeNodes } from "./nodes.ts";
import { propsType } from "./props-type.ts";
import { type VirtualCode, Writer } from "./writer.ts";

export interface Tree {
  frontmatter: Frontmatter | null;
  nodes: Node[];
  /** True if a part of the source was dropped or guessed, which may have been its `Props`. */
  isPartial?: boolean;
}

export interface Surroundings {
  filename: string;
  /** An import specifier for `types/checks.ts`. */
  checksModule: string;
  /** Declares the global `TidosTranslations`, unless the project has that already. */
  messages: string;
  isForEditor: boolean;
}

/** Writes a component as a TypeScript module that has its types, and is never run. */
export function writeModule(
  source: string,
  tree: Tree,
  { filename, checksModule, messages, isForEditor }: Surroundings,
): VirtualCode {
  const writer = new Writer(source, isForEditor);
  const types = `import(${JSON.stringify(checksModule)})`;
  const parts = splitFrontmatter(source, tree.frontmatter);
  const props = propsType(source, parts, types, tree.isPartial || mentionsProps(source, tree.nodes));
  const name = componentName(filename, source);
  const translates = source.includes("i18n");
  const given = (word: string): string => (parts.moduleNames.has(word) ? writer.newName() : word);

  writeModulePart(writer, parts, props.loose);
  writer.mute(() => writer.write("export default function ").map("file", { start: 0, end: 0 }, name));
  writer.mute(
    `${props.parameters}(${given("props")}: ${props.type}, ` +
      `${given("page")}: ${types}.Page): ${types}.Rendered<${fragmentNames(tree)}> {\n` +
      `const ${given("scopedCss")} = ${writer.checks}.scopedCss;\n` +
      `const ${given("getContext")} = ${writer.checks}.getContext;\n` +
      (translates ? `const ${given("i18n")}: TidosTranslations["i18n"] = null!;\n` : "") +
      // A function of its own lets the frontmatter await, return, and declare the names above anew.
      "void (async () => {\n",
  );
  for (const span of parts.render) writer.copy(span).write("\n;");
  writeNodes(writer, tree.nodes);
  writer.mute(
    `});\nreturn ${writer.checks}.html;\n}\n` +
      (parts.defaults ? `${name}.defaults = ${defaultsType(parts.defaults)};\n` : "") +
      (props.parameters && `${name}["~props"] = null! as ${props.loose};\n`) +
      `declare const ${writer.checks}: ${types}.Checks;\n` +
      (translates ? messages : ""),
  );
  return writer.code;
}

/** The type of what the `only` option takes. */
function fragmentNames({ nodes, isPartial }: Tree): string {
  const names = flatten(nodes).flatMap((node) => (node.type === "FragmentBlock" ? JSON.stringify(node.name) : []));
  return isPartial ? "string" : ["never", ...names].join(" | ");
}

/** Whether the word stands anywhere but in text or a comment. */
function mentionsProps(source: string, nodes: Node[]): boolean {
  const count = (text: string): number => text.match(/\bprops\b/g)?.length ?? 0;
  const prose = flatten(nodes).filter(({ type }) => type === "Text" || type === "Comment");
  return count(source) > prose.reduce((sum, { start, end }) => sum + count(source.slice(start, end)), 0);
}

/** The file's name as an identifier, which shows in hovers, and hides no name that the source uses. */
function componentName(filename: string, source: string): string {
  const words = basename(filename, ".tidos").match(/[A-Za-z\d]+/g) ?? [];
  let name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("");
  if (!/^[A-Z]/.test(name)) name = `Page${name}`;
  while (new RegExp(`\\b${name}\\b`).test(source)) name += "Component";
  return name;
}

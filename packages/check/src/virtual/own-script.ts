// A component's own script, as a module beside the component's. It is a copy, with types for its default export.
import type * as babel from "@babel/types";
import { findDefaultExport, type PlacedScript, SourceFile, type Span, tryParseScript } from "#compiler";
import type { Writer } from "./writer.ts";

/** Generated text, in the place of a span of the script. Its errors belong at `place`. */
interface Edit extends Span {
  text: string;
  place: Span;
}

const spanOf = (node: babel.Node): Span => ({ start: node.start!, end: node.end! });
const insert = (offset: number, text: string, place: Span): Edit => ({ start: offset, end: offset, text, place });

function elementType(types: string, { targets }: PlacedScript): string {
  const each = targets.map((tag) => {
    if (tag.type === "Component" || tag.namespace === "math") return "Element";
    return `${types}.${tag.namespace === "svg" ? "SvgTag" : "HtmlTag"}<${JSON.stringify(tag.name)}>`;
  });
  return [...new Set(each)].join(" | ") || "Element";
}

function isUntyped(parameter: babel.Node | undefined): parameter is babel.Node {
  return (parameter?.type === "Identifier" || parameter?.type === "ObjectPattern") && !parameter.typeAnnotation;
}

/** The name that `export default name` or `export { name as default }` exports. */
function exportedName(statement: babel.Statement): string | undefined {
  if (statement.type === "ExportDefaultDeclaration")
    return statement.declaration.type === "Identifier" ? statement.declaration.name : undefined;
  if (statement.type !== "ExportNamedDeclaration" || statement.source) return undefined;
  const found = statement.specifiers.find(({ exported }) => "name" in exported && exported.name === "default");
  return found?.type === "ExportSpecifier" ? found.local.name : undefined;
}

/** What the module's top level gives that name, unless it also gives it a type. */
function definitionOf({ body }: babel.Program, name: string): babel.Node | undefined {
  for (const statement of body) {
    const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
    if (node.type === "FunctionDeclaration" && node.id?.name === name) return node;
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : [])
      if (id.type === "Identifier" && id.name === name && !id.typeAnnotation && init) return init;
  }
  return undefined;
}

/** Gives the parameters of the default export their types, and checks that it can be called with them. */
function typeDefaultExport(program: babel.Program, types: string, element: string): Edit[] {
  const statement = findDefaultExport(program);
  if (!statement) return [];
  const name = exportedName(statement);
  const direct = statement.type === "ExportDefaultDeclaration" ? statement.declaration : undefined;
  const value = name ? definitionOf(program, name) : direct;
  if (!value || value.type === "ClassDeclaration" || value.type === "TSDeclareFunction") return [];
  const place = { start: value.start!, end: value.start! + 1 };
  const parameters = "params" in value ? value.params : [];
  if (value.type === "FunctionDeclaration") {
    // A declaration takes no types from its context.
    return [element, `${types}.Context`].flatMap((type, index) => {
      const parameter = parameters[index];
      return isUntyped(parameter) ? insert(parameter.end!, `: ${type}`, spanOf(parameter)) : [];
    });
  }
  // Where the author names the element's type, any kind of element will do.
  const given = parameters[0] && !isUntyped(parameters[0]) ? "Element" : element;
  return [insert(value.start!, "(", place), insert(value.end!, `) satisfies ${types}.Mount<${given}>`, place)];
}

/** While a script is half typed it has no tree, and its parameters should still complete. */
function guessDefaultExport(text: string, start: number, name: string, type: string): Edit[] {
  const found = /\bexport\s+default\b/.exec(text);
  if (!found) return [];
  const place = { start: start + found.index, end: start + found.index + found[0].length };
  return [{ ...place, text: `export const ${name}: ${type} =`, place }];
}

/** Returns whether it wrote a module. */
export function writeOwnScript(writer: Writer, script: PlacedScript, typesModule: string): boolean {
  const { children } = script.element;
  if (children.length === 0) return false;
  const [start, end] = [children[0]!.start, children.at(-1)!.end];
  const program = tryParseScript(new SourceFile("", writer.source), script.element, "ts");
  // The compiler reports the syntax error.
  if (!program && !writer.isForEditor) return false;
  const types = `import(${JSON.stringify(typesModule)})`;
  const element = elementType(types, script);
  const edits = program
    ? typeDefaultExport(program, types, element)
    : guessDefaultExport(writer.source.slice(start, end), start, writer.newName(), `${types}.Mount<${element}>`);

  function writeAll(): void {
    let copied = start;
    for (const edit of edits) {
      writer.copy({ start: copied, end: edit.start }).anchor(edit.place, edit.text);
      copied = edit.end;
    }
    writer.copy({ start: copied, end });
  }
  writer.mute('/// <reference lib="dom" />\n/// <reference lib="dom.iterable" />\n');
  if (program) writeAll();
  else writer.mute(writeAll);
  writer.mute("\nexport {};\n");
  return true;
}

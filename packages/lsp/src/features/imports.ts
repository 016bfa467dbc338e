// The components that a file could import, and the edit that does it.
import { basename, dirname, relative } from "node:path";
import type * as babel from "@babel/types";
import type { TextEdit } from "vscode-languageserver";
import { withSlashes } from "#check";
import type { ComponentFile } from "../document/component-file.ts";
import type { OpenFile } from "../workspace.ts";

export interface Importable {
  name: string;
  specifier: string;
}

/** The project's other components, each under the name of its file: `user-card.tidos` is `UserCard`. Nearest first. */
export async function importableComponents({ file, project }: OpenFile): Promise<Importable[]> {
  const found = ((await project?.components()) ?? []).flatMap((path) => {
    const words = basename(path, ".tidos").match(/[\p{L}\d]+/gu) ?? [];
    const name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("");
    const specifier = withSlashes(relative(dirname(file.filename), path)).replace(/^(?!\.\.\/)/, "./");
    return path !== file.filename && /^\p{Lu}/u.test(name) ? { name, specifier } : [];
  });
  const distance = ({ specifier }: Importable): number => specifier.split("/").length;
  return found.sort((first, second) => distance(first) - distance(second));
}

/** Imports a component, with the quotes and the semicolon of the file's last import. */
export function importComponent(file: ComponentFile, { name, specifier }: Importable): TextEdit {
  const { tree, text } = file;
  const last = lastImport(file);
  const quote = last && text[tree.spanOf(last.source).start] === "'" ? "'" : '"';
  const semicolon = !last || text[tree.spanOf(last).end - 1] === ";" ? ";" : "";
  return addImport(
    file,
    `import ${name} from ${quote}${specifier.replaceAll(quote, `\\${quote}`)}${quote}${semicolon}`,
  );
}

/** TypeScript is made to put a new import at the start of the file. This moves it to the frontmatter. */
export function placeImport(file: ComponentFile, edit: TextEdit): TextEdit {
  const isNewImport = file.spanOf(edit.range).end === 0 && edit.newText.startsWith("import ");
  return isNewImport ? addImport(file, edit.newText.trim()) : edit;
}

function lastImport({ tree }: ComponentFile): babel.ImportDeclaration | undefined {
  return tree.frontmatter?.code.ast.body.findLast((statement) => statement.type === "ImportDeclaration");
}

/** Adds the statement below the last import. A file without frontmatter gets one. */
function addImport(file: ComponentFile, statement: string): TextEdit {
  const { lineBreak, tree, text, document } = file;
  const [last, line] = [lastImport(file), statement + lineBreak];
  if (!tree.frontmatter) return file.insert(text.startsWith("\ufeff") ? 1 : 0, `---${lineBreak}${line}---${lineBreak}`);
  if (!last) return file.insert(tree.frontmatter.code.start, line);
  const below = document.positionAt(tree.spanOf(last).end).line + 1;
  return file.insert(document.offsetAt({ line: below, character: 0 }), line);
}

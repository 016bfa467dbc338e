import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  type TextEdit,
} from "vscode-languageserver";
import { type Component, resolveNames, type Span } from "#compiler";
import { findProblems, toEditor } from "./findings.ts";
import { applyFix, ignore, type Remedy } from "./fixes.ts";
import { importableComponents, importComponent, placeImport } from "./imports.ts";
import type { Request } from "./request.ts";

const cannotFindName = 2304;

/** The quick fixes for the chosen range: imports, the compiler's fixes, TypeScript's, and last `tidos-ignore`. */
export async function codeActions(request: Request<CodeActionParams>): Promise<CodeAction[]> {
  const { file, params } = request;
  if (params.context.only?.includes(CodeActionKind.QuickFix) === false) return [];
  const chosen = file.spanOf(params.range);
  const isChosen = ({ start, end }: Span): boolean => start <= chosen.end && chosen.start <= end;
  const findings = (await findProblems(request)).filter((each) => isChosen(file.spanOf(toEditor(file, each).range)));
  const action = ({ title, edits }: Remedy, about: typeof findings, isPreferred: boolean): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: about.map((finding) => toEditor(file, finding)),
    isPreferred,
    edit: { changes: { [file.document.uri]: edits } },
  });

  const undeclared = undeclaredTags(request, isChosen);
  const files = (await importableComponents(request)).filter(({ name }) => undeclared.some((tag) => tag.name === name));
  const imports = files.map((each) => ({
    title: `Add import from "${each.specifier}"`,
    edits: [importComponent(file, each)],
  }));
  const notImported = findings.filter(({ code }) => code === "undeclared-component");
  const actions = [
    ...imports.map((remedy) => action(remedy, notImported, imports.length === 1)),
    ...findings.flatMap((each) => applyFix(file, each).map((remedy) => action(remedy, [each], true))),
    ...(await typeScriptActions(request, undeclared)),
    ...findings.flatMap((each) => ignore(file, each).map((remedy) => action(remedy, [each], false))),
  ];
  // TypeScript may know of the same file.
  const isImport = ({ title }: CodeAction): boolean => imports.some((remedy) => remedy.title === title);
  return actions.filter((each, index) => index < imports.length || !isImport(each));
}

/** The compiler stops at the first component that is not declared, so the tree is asked and not its error. */
function undeclaredTags({ file }: Request<CodeActionParams>, isChosen: (span: Span) => boolean): Component[] {
  const tags = file.tree.all.filter((node) => node.type === "Component");
  const chosen = tags.filter(({ dynamic, start, expression }) => !dynamic && isChosen({ start, end: expression.end }));
  const scopes = chosen.length > 0 ? resolveNames(file.tree).scopes : undefined;
  return chosen.filter((tag) => !scopes?.get(tag)?.find(tag.name));
}

async function typeScriptActions(
  { file, params, forward }: Request<CodeActionParams>,
  undeclared: Component[],
): Promise<CodeAction[]> {
  // The editor may have only the compiler's error for these, and TypeScript finds imports from packages too.
  const missing = undeclared.map(({ expression, name }): Diagnostic => {
    return {
      range: file.rangeOf(expression),
      code: cannotFindName,
      source: "ts",
      message: `Cannot find name '${name}'.`,
    };
  });
  const isMissing = ({ range }: Diagnostic): boolean =>
    undeclared.some(({ expression }) => expression.start === file.spanOf(range).start);
  const diagnostics = [
    ...missing,
    ...params.context.diagnostics.filter((each) => each.source === "ts" && !isMissing(each)),
  ];
  if (diagnostics.length === 0) return [];
  const actions = (await forward<CodeAction[]>({ context: { diagnostics, only: [CodeActionKind.QuickFix] } })) ?? [];
  // A quick fix edits only its own file, whose URI TypeScript may spell in another way.
  const editsOf = ({ edit }: CodeAction): TextEdit[] => Object.values(edit?.changes ?? {}).flat();
  return actions.map((action) => ({
    ...action,
    edit: { changes: { [file.document.uri]: editsOf(action).map((edit) => placeImport(file, edit)) } },
  }));
}

// Completes the start of a tag or of a block's tag, such as `<di`, `</` or `{#`, which does not parse as it stands.
import { type CompletionItem, CompletionItemKind, type CompletionParams } from "vscode-languageserver";
import { resolveNames, type Span } from "#compiler";
import type { ComponentFile } from "../document/component-file.ts";
import { placeAt } from "../document/place.ts";
import { openNodes } from "../document/tree.ts";
import { completeBlocks } from "./blocks.ts";
import { completeCode } from "./code-completion.ts";
import { completeElements } from "./elements.ts";
import { importableComponents, importComponent } from "./imports.ts";
import type { Request } from "./request.ts";
import { nameToClose } from "./tags.ts";

/** An opener and the start of a name, before the cursor. */
const opening = /(<\/?|(?<!\{)\{[#:/])[\p{L}\d_$-]*$/u;
/** What a completion also replaces, after the cursor. Editors add a `}` as soon as a `{` is typed. */
const rests = { "<": /^[\p{L}\d_$-]*/u, "</": /^[\p{L}\d_$-]*>?/u, "{": /^\w*\}?/ };
const isCapitalized = (name: string): boolean => /^\p{Lu}/u.test(name);

/** Gives `undefined` if the cursor is in no such place. */
export async function completeOpening(request: Request<CompletionParams>): Promise<CompletionItem[] | undefined> {
  const { file, offset } = request;
  const lineStart = offset - file.document.positionAt(offset).character;
  const [typed, opener] = opening.exec(file.text.slice(lineStart, offset)) ?? [];
  if (!typed || !opener) return undefined;
  const isBlock = opener !== "<" && opener !== "</";
  const start = offset - typed.length;
  const end = offset + rests[isBlock ? "{" : opener].exec(file.text.slice(offset))![0].length;
  const word = { start: start + 1, end };

  const around = file.without({ start, end });
  const kind = isBlock || (!file.parses && around.parses) ? undefined : placeAt(file, offset).kind;
  if (kind === "code") return undefined;
  // A start tag that the tree has may have an end tag, which would not parse without it.
  if (opener === "<" && kind === "tag-name") return completeTagName(request, file, word);
  if (placeAt(around, word.start).kind !== "text") return undefined;
  if (isBlock) return completeBlocks(around, word, opener[1]!);
  if (opener === "<") return completeTagName(request, around, word);
  const name = nameToClose(around, word.start);
  return name === undefined ? [] : [textItem(file, `/${name}`, word, `/${name}>`)];
}

export function textItem(file: ComponentFile, label: string, span: Span, newText: string): CompletionItem {
  return { label, kind: CompletionItemKind.Property, textEdit: { range: file.rangeOf(span), newText } };
}

async function completeTagName(
  request: Request<CompletionParams>,
  around: ComponentFile,
  name: Span,
): Promise<CompletionItem[]> {
  const parent = openNodes(around.tree, name.start - 1).findLast((node) => node.type === "Element");
  const namespace = parent && parent.name !== "foreignObject" ? parent.namespace : "html";
  const { script, scopes, mentioned } = resolveNames(around.tree);
  const scope = scopes.get(around.tree.all.findLast(({ start }) => start < name.start)!) ?? script.renderScope;
  const declared = [...mentioned].filter((each) => isCapitalized(each) && scope.find(each));
  const files = (await importableComponents(request)).filter((each) => !declared.includes(each.name));
  const exported = isCapitalized(request.file.slice(name)) ? await exportedComponents(request) : [];

  const component = (label: string, rank: number): CompletionItem => ({
    ...textItem(around, label, name, label),
    kind: CompletionItemKind.Class,
    sortText: `${rank}${label}`,
  });
  return [
    ...declared.map((label) => component(label, 0)),
    ...completeElements(around, name, namespace),
    ...files.map((each) => ({
      ...component(each.name, 2),
      detail: each.specifier,
      labelDetails: { description: each.specifier },
      additionalTextEdits: [importComponent(around, each)],
    })),
    ...exported
      .filter(({ label, data }) => !files.some((each) => each.name === label && each.specifier === data.source))
      .map((item) => ({ ...item, ...component(item.label, 3) })),
  ];
}

const callableKinds = new Set<unknown>([CompletionItemKind.Function, CompletionItemKind.Variable]);

/** What TypeScript could import and may be a component, such as a package's, or another file's snippet. */
async function exportedComponents(request: Request<CompletionParams>): Promise<CompletionItem[]> {
  const { items } = await completeCode(request, { context: undefined });
  return items.filter(
    ({ label, kind, additionalTextEdits }) => additionalTextEdits && isCapitalized(label) && callableKinds.has(kind),
  );
}

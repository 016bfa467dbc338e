import { pathToFileURL } from "node:url";
import {
  type CancellationToken,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
  CompletionTriggerKind,
  InsertTextFormat,
} from "vscode-languageserver";
import { type Place, placeAt } from "../document/place.ts";
import { askTypeScript, type Workspace } from "../workspace.ts";
import { completeCode, withPlacedImport } from "./code-completion.ts";
import { classAt, completeClasses } from "./classes.ts";
import { completeInTag } from "./elements.ts";
import { completeOpening, textItem } from "./openings.ts";
import type { Request } from "./request.ts";
import { missingEndTag } from "./tags.ts";

type CompletionRequest = Request<CompletionParams>;

const inCode = [".", '"', "'", "`", "/", "@", "#"];
const inStyles = [":", "-", "/", "@"];
const inTags = [" ", '"', "'", "-"];
export const triggerCharacters: string[] = [...new Set([...inCode, ...inStyles, ...inTags, "<"])];

function listOf(items: CompletionItem[]): CompletionList {
  return { isIncomplete: false, items };
}

/** For a character that opens the list only in other places. The editor is to ask again if more has been typed. */
const notYet: CompletionList = { isIncomplete: true, items: [] };

export async function complete(request: CompletionRequest): Promise<CompletionList> {
  const { file, offset, params } = request;
  // VS Code keeps naming the character that opened the list, also once a word has been typed after it.
  const trigger = params.context?.triggerCharacter === file.text[offset - 1] ? file.text[offset - 1] : undefined;
  const isTriggeredBy = (characters: string[]): boolean => trigger === undefined || characters.includes(trigger);
  const opening = await completeOpening(request);
  if (opening) return listOf(opening);
  const word = classAt(file, offset);
  if (word) return listOf(completeClasses(file, word));

  const place = placeAt(file, offset);
  switch (place.kind) {
    case "style": {
      const { document, sheet } = place.style.read();
      return isTriggeredBy(inStyles) ? place.style.service.doComplete(document, params.position, sheet) : notYet;
    }
    case "attribute-name":
    case "attribute-value":
      return isTriggeredBy(inTags) ? listOf(await completeAttribute(request, place)) : notYet;
    case "code":
    case "block-tag":
    case "tag-name":
      return isTriggeredBy(inCode) ? completeCode(request, trigger ? {} : { context: undefined }) : notYet;
    case "text": {
      const endTag = missingEndTag(file, offset);
      return listOf(endTag ? [textItem(file, endTag, { start: offset, end: offset }, endTag)] : []);
    }
    case "comment":
      return listOf([]);
  }
}

/** TypeScript knows a component's props and SVG's attributes, and the HTML service has the documentation. */
async function completeAttribute(
  { file, offset, forward }: CompletionRequest,
  { tag, node }: Extract<Place, { kind: "attribute-name" | "attribute-value" }>,
): Promise<CompletionItem[]> {
  const context = { triggerKind: CompletionTriggerKind.Invoked };
  const typed = (await forward<CompletionList>({ context }))?.items ?? [];
  const documented = completeInTag(file, tag, offset);
  const isComponent = node.type === "Component";
  const [first, second] = isComponent
    ? [typed, documented.filter(({ label }) => label !== "data-")]
    : [documented, typed];
  const nameOf = ({ label }: CompletionItem): string => label.replace(/\?$/, "");
  const taken = new Set(first.map(nameOf));
  const others = second.filter((item) => !taken.has(nameOf(item)));
  return [...first, ...others].map((item) => (isComponent ? item : { ...item, sortText: undefined }));
}

/** TypeScript adds the documentation of an item only when the editor shows it. */
export async function resolveCompletion(
  workspace: Workspace,
  item: CompletionItem,
  token: CancellationToken,
): Promise<CompletionItem> {
  const filename: unknown = item.data?.fileName;
  const open = typeof filename === "string" ? workspace.get(pathToFileURL(filename).href) : undefined;
  const resolved = open && (await askTypeScript<CompletionItem>(open, "completionItem/resolve", item, token));
  return resolved ? withPlacedImport(open.file, resolved) : item;
}

/** For an editor that has no snippets. */
export function withoutPlaceholders(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet) return item;
  const plain = (text: string): string => text.replace(/\\([$}\\])|\$\d+|\$\{\d+:?([^}]*)\}/g, "$1$2");
  const { textEdit, insertText } = item;
  return {
    ...item,
    insertTextFormat: InsertTextFormat.PlainText,
    insertText: insertText && plain(insertText),
    textEdit: textEdit && { ...textEdit, newText: plain(textEdit.newText) },
  };
}

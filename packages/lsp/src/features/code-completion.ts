import type { CompletionItem, CompletionList, CompletionParams } from "vscode-languageserver";
import type { ComponentFile } from "../document/component-file.ts";
import { placeImport } from "./imports.ts";
import type { Request } from "./request.ts";

/** What TypeScript offers at the cursor. */
export async function completeCode(
  { file, forward }: Request<CompletionParams>,
  changes?: Partial<CompletionParams>,
): Promise<CompletionList> {
  const list = (await forward<CompletionList>(changes)) ?? { isIncomplete: false, items: [] };
  return { ...list, items: list.items.map((item) => withPlacedImport(file, item)) };
}

export function withPlacedImport(file: ComponentFile, item: CompletionItem): CompletionItem {
  const edits = item.additionalTextEdits;
  return edits ? { ...item, additionalTextEdits: edits.map((edit) => placeImport(file, edit)) } : item;
}

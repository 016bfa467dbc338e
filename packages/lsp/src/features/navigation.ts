// The requests about the name at the cursor.
import type { DocumentHighlight, Hover, Location, Range, RenameParams, WorkspaceEdit } from "vscode-languageserver";
import { type Place, placeAt } from "../document/place.ts";
import { hoverBlock } from "./blocks.ts";
import { classAt, findRules } from "./classes.ts";
import { hoverInTag } from "./elements.ts";
import type { Request } from "./request.ts";
import { pairedNames } from "./tags.ts";

export async function hover({ file, offset, params, forward }: Request): Promise<Hover | null | undefined> {
  const place = placeAt(file, offset);
  switch (place.kind) {
    case "style":
      return place.style.service.doHover(place.style.read().document, params.position, place.style.read().sheet);
    case "block-tag":
      return hoverBlock(file, place.tag, offset) ?? forward<Hover>();
    case "tag-name":
    case "attribute-name":
    case "attribute-value":
      return hoverInTag(file, place.tag, offset) ?? forward<Hover>();
    case "code":
      return forward<Hover>();
    case "text":
    case "comment":
      return undefined;
  }
}

export async function definition({ file, offset, params, forward }: Request): Promise<Location[]> {
  const place = placeAt(file, offset);
  if (place.kind === "style") {
    const { document, sheet } = place.style.read();
    return [place.style.service.findDefinition(document, params.position, sheet) ?? []].flat();
  }
  const word = classAt(file, offset);
  // In `class={{ active }}` the word is a class and a variable at once.
  const inCode = !word || place.kind === "code" ? await forward<Location | Location[]>() : undefined;
  return [word ? findRules(file, word) : [], inCode ?? []].flat();
}

/** An element's name is in its two tags and nowhere else. A component's is a variable, which TypeScript follows. */
function isElementName(place: Place): place is Extract<Place, { kind: "tag-name" }> {
  return place.kind === "tag-name" && place.tag.node?.type === "Element";
}

export async function highlights({ file, offset, params, forward }: Request): Promise<DocumentHighlight[] | undefined> {
  const place = placeAt(file, offset);
  if (isElementName(place)) return pairedNames(file, place.tag).map((range) => ({ range }));
  if (place.kind !== "style") return forward();
  const { document, sheet } = place.style.read();
  return place.style.service.findDocumentHighlights(document, params.position, sheet);
}

export async function prepareRename({ file, offset, forward }: Request): Promise<Range | undefined> {
  const place = placeAt(file, offset);
  return isElementName(place) ? file.rangeOf(place.name) : forward();
}

export async function rename({
  file,
  offset,
  params,
  forward,
}: Request<RenameParams>): Promise<WorkspaceEdit | undefined> {
  const place = placeAt(file, offset);
  if (!isElementName(place)) return forward();
  const edits = pairedNames(file, place.tag).map((range) => ({ range, newText: params.newName }));
  return { changes: { [file.document.uri]: edits } };
}

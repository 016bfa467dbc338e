import type {
  ColorInformation,
  ColorPresentation,
  ColorPresentationParams,
  DocumentColorParams,
  DocumentSymbol,
} from "vscode-languageserver";
import type { Style } from "../document/styles.ts";
import { touches } from "../document/tree.ts";
import type { Request } from "./request.ts";

export function styleSymbols({ service, read }: Style): DocumentSymbol[] {
  const { document, sheet } = read();
  return service.findDocumentSymbols2(document, sheet);
}

export function colors({ file }: Request<DocumentColorParams>): ColorInformation[] {
  return file.styles.flatMap(({ service, read }) => service.findDocumentColors(read().document, read().sheet));
}

export function colorPresentations({ file, params }: Request<ColorPresentationParams>): ColorPresentation[] {
  const style = file.styles.find((each) => touches(each, file.spanOf(params.range).start));
  if (!style) return [];
  const { document, sheet } = style.read();
  return style.service.getColorPresentations(document, sheet, params.color, params.range);
}

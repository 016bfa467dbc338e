import { TextDocument } from "vscode-languageserver-textdocument";

/** Spaces in place of all but the line breaks, one for each UTF-16 code unit. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

/** A document that holds only `text`, at the offset `start`. So a position in it is the same one in the file. */
export function embed(file: TextDocument, languageId: string, start: number, text: string): TextDocument {
  return TextDocument.create(file.uri, languageId, file.version, blank(file.getText().slice(0, start)) + text);
}

/** What a file writes. */
export type Syntax = "html" | "xml" | "text";

export function syntaxOf(filename: string): Syntax {
  if (/\.xml\.tidos$/i.test(filename)) return "xml";
  return /\.txt\.tidos$/i.test(filename) ? "text" : "html";
}

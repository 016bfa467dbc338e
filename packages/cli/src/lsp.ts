import { startServer } from "#lsp";
import { UsageError } from "./usage-error.ts";

/** The flags that editors add by convention. The protocol tells the server all that they do. */
const conventional = /^--(?:stdio|clientProcessId=\d+)$/;

/** `tidos lsp`, which ends the process itself. */
export function lsp(words: string[]): Promise<never> {
  const unknown = words.find((word) => !conventional.test(word));
  if (unknown !== undefined) {
    throw new UsageError(`tidos lsp takes no arguments, but got "${unknown}". It talks on standard input and output.`);
  }
  startServer();
  return new Promise(() => {});
}

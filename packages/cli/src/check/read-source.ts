import { readFileSync } from "node:fs";
import { SourceFile } from "#compiler";

/** Reads a file as TypeScript does, whose offsets count carriage returns but no byte-order mark. */
export function readSource(filename: string): SourceFile {
  const bytes = readFileSync(filename);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new SourceFile(filename, new TextDecoder(encoding).decode(bytes));
}

import type { Span } from "../../../compiler/src/index.ts";
import type { Writer } from "./writer.ts";

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** Writes the name of a prop as an object's key. */
export function writeKey(writer: Writer, name: string, place: Span): void {
  if (isIdentifier(name)) writer.copy(place);
  else writer.map("name", place, JSON.stringify(name));
}

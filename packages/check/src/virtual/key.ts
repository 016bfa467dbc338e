import type { Span } from "#compiler";
import type { Writer } from "./writer.ts";

/** The name of a prop or a slot, and where it is written. */
export interface Key {
  name: string;
  place: Span;
}

const identifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function writeKey(writer: Writer, { name, place }: Key, kind: "copy" | "key" = "copy"): void {
  if (identifier.test(name)) writer.map(kind, place, name);
  else writer.map("name", place, JSON.stringify(name));
}

/** TypeScript reports one unknown key of an object, and none beside a mistyped one. So each is also tried alone. */
export function writeEachKey(writer: Writer, keys: Key[], props: string): void {
  if (keys.length < 2) return;
  for (const { name, place } of keys) {
    writer.mute("void ({ ").map("echo", place, identifier.test(name) ? name : JSON.stringify(name));
    writer.mute(`: ${writer.checks}.never } satisfies typeof ${props});\n`);
  }
}

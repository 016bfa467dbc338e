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

/** Checks each key alone, since TypeScript reports only the first unknown key, and none if a value is mistyped. */
export function writeEachKey(writer: Writer, keys: Key[], props: string): void {
  if (keys.length < 2) return;
  for (const { name, place } of keys) {
    writer.mute("void ({ ").map("echo", place, identifier.test(name) ? name : JSON.stringify(name));
    writer.mute(`: ${writer.checks}.never } satisfies typeof ${props});\n`);
  }
}

import { notRenderable } from "../errors.ts";
import { bodyOf } from "../html.ts";
import type { Page } from "../page.ts";
import type { Writer } from "./writer.ts";

interface Candidate extends Partial<Iterable<unknown>> {
  toRender?(page: Page): unknown;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** The object's string, if it has a `toString` other than `Object`'s, of this realm or another. */
export function ownString(value: object): string | undefined {
  const inherited = Object.prototype.toString;
  if (typeof value.toString !== "function" || value.toString === inherited) return undefined;
  const text = String(value.toString());
  return text === inherited.call(value) ? undefined : text;
}

/** The rules for a value in text, other than a string or a number. */
export function writeValue(out: Writer, value: unknown): void {
  if (value == null || typeof value === "boolean") return;
  if (typeof value === "bigint") return out.text(String(value));
  if (typeof value !== "object") throw notRenderable(value);
  const body = bodyOf(value);
  if (body !== undefined) return body(out);
  const candidate: Candidate = value;
  if (!Array.isArray(value)) {
    if (typeof candidate.toRender === "function") return out.text(candidate.toRender(out.page));
    if (isThenable(value)) return writeLater(out, value, new Error());
    const text = ownString(value);
    if (text !== undefined) return out.text(text);
    if (typeof candidate[Symbol.iterator] !== "function") throw notRenderable(value);
  }
  for (const item of value as Iterable<unknown>) out.text(item);
}

/** `origin` has the stack of the markup that holds the promise, which is gone when its value turns out to be wrong. */
export function writeLater(out: Writer, promise: PromiseLike<unknown>, origin?: Error): void {
  const hole = out.fork();
  out.scope.wait(promise, (value) => {
    try {
      hole.run(() => hole.text(value));
    } catch (error) {
      if (origin && error instanceof Error) Reflect.set(error, "stack", error.stack + origin.stack!.replace(/.*/, ""));
      throw error;
    }
  });
  out.embed(hole);
}

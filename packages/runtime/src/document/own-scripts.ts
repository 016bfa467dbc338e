// What a component's own script needs of a render.
import type { Printer } from "../values/printer.ts";

/** Leaves a place for markup that is known only once the output is read. */
export function lateMarkup(out: Printer, read: () => string): void {
  const hole = out.fork();
  hole.transform = read;
  out.hole(hole);
}

/** Says that a module in the head should not wait for the late blocks of a stream. */
export function startEarly(out: Printer, url: string): void {
  out.hoist({ kind: "early script", url });
}

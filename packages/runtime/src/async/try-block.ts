import type { Body, Printer } from "../values/printer.ts";
import { Block, type Branch } from "./block.ts";

/** `{#try}` */
export function tryBlock(out: Printer, body: Body, rejected: Branch): void {
  const block = new Block(out);

  function caught(error: unknown, isLate: boolean): void {
    const { render } = out;
    // What `signal.throwIfAborted()` throws is no failure of this part.
    render.heedSignal();
    if (block.outer.dropped) return;
    render.report(error);
    block.recover(rejected, error, isLate);
  }

  block.attempt((content) => content.run(body), caught, true);
}

import { listOf } from "../output/writer.ts";
import type { Printer } from "./printer.ts";
import type { RenderState } from "./render-state.ts";

/** A place in the output that shows one printer at a time. A stream sends each change to the browser. */
export class Region {
  /** Stands for the region among its parent's parts. It prints nothing itself. */
  readonly printer: Printer;
  shown: Printer | undefined = undefined;
  /** What it shows only stands in for content that is yet to come. */
  isWaiting = false;
  /** It may show something else after it was sent, so a stream marks its place. */
  canChange = false;
  /** Called when a stream sends the marks of its place. */
  onSent: (() => void) | undefined = undefined;

  /** Leaves the region after what `out` has printed. */
  constructor(out: Printer) {
    this.printer = out.fork();
    this.printer.region = this;
    out.embed(this.printer);
  }

  /** Shows a fallback, or nothing, until the content comes. */
  wait(fallback?: Printer): void {
    this.canChange = true;
    this.show(fallback, true);
    this.isWaiting = true;
  }

  show(content: Printer | undefined, canChange = false): void {
    const { printer } = this;
    if (this.canChange) (printer.render.changedRegions ??= []).push(this);
    this.shown = content;
    this.isWaiting = false;
    this.canChange = canChange;
    printer.parts = content ? listOf(content) : [];
    printer.hoisted = content ? listOf(content) : [];
  }
}

/** Empties the regions that still wait, in a page whose work has been stopped. */
export function removeFallbacks({ changedRegions = [] }: RenderState): void {
  for (const region of changedRegions) if (region.isWaiting) region.show(undefined);
}

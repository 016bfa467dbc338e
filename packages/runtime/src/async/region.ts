import { listOf, Writer } from "../output/writer.ts";
import type { Printer } from "../values/printer.ts";

/** The place of an `{#await}`. Its one part is what it shows now. */
export interface Region extends Printer {
  block?: {
    /** Its content is yet to come. */
    waiting: boolean;
    /** It may show something else later: even finished content gives way to `{:catch}` if a block in it fails. */
    canChange: boolean;
  };
}

export function show(region: Region, content: Printer | undefined): void {
  region.parts = content ? listOf(content) : [];
  region.hoisted = content ? listOf(content) : [];
}

/** Empties the blocks that still wait, in a page whose work has been stopped. */
export function removeFallbacks(writer: Writer): void {
  if ((writer as Region).block?.waiting) return show(writer as Region, undefined);
  for (const part of writer.parts) if (part instanceof Writer) removeFallbacks(part);
}

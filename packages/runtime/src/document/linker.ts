// The hook for `styles: "linked"`. Only such an app sets it, so no other bundle holds `linked-styles.ts`.
import { devLinker } from "../dev.ts";
import { runningWriter, type Writer } from "../output/writer.ts";
import type { Printer } from "../values/printer.ts";
import type { BodyScript } from "./hoisted.ts";
import type { Style } from "./styles.ts";

export interface Linker {
  /** The `Server-Timing` entry from which an open page learns of a deployment. The dev server has none. */
  serverTiming?: string | undefined;
  /** What ends the head of a whole document: the links for its styles, and the loader. */
  headTags(styles: Style[], nonce: string | undefined, bodyScripts: BodyScript[]): string[];
  /** What follows a fragment: its head entries and styles, without those that the open page has or can load. */
  afterFragment(entries: string[], styles: Style[], nonce: string | undefined, bodyScripts: BodyScript[]): string[];
  /** The links that apply these styles inside a shadow root. */
  styleTags(styles: Style[], nonce: string | undefined): string[];
  /** The loader class for a custom element with this script, unless the script is not one of the build's. */
  elementClass(out: Printer, scriptUrl: string): string | undefined;
}

let linker: Linker | undefined;

export function setLinker(value: Linker): void {
  linker = value;
}

function asksForInline(out: Writer): boolean {
  return ((out as Printer).render as { options?: { styles?: string } }).options?.styles === "inline";
}

/** The app's linker, unless this render asks for inline styles, or one does whose component has called `view()` for it. */
export function linkerOf(out: Printer): Linker | undefined {
  const found = linker ?? (devLinker() as Linker | undefined);
  if (!found || asksForInline(out)) return undefined;
  for (let outer = runningWriter(); outer; outer = outer.outer) if (asksForInline(outer)) return undefined;
  return found;
}

// The hook for `styles: "linked"`. Only such an app sets it, so no other bundle holds `linked-styles.ts`.
import { devLinker } from "../dev.ts";
import type { Printer } from "../values/printer.ts";
import type { Style } from "./styles.ts";

export interface Linker {
  /** The head of a whole document, or what follows a fragment, from the authors' entries and the hoisted styles. */
  head(entries: string[], styles: Style[], isFragment: boolean, nonce: string | undefined): string[];
  /** The tags that apply these styles to a document or a shadow root. */
  styleTags(styles: Style[], nonce: string | undefined): string[];
  /** The loader class for a custom element with this script, unless the script is not one of the build's. */
  elementClass(out: Printer, scriptUrl: string): string | undefined;
}

let linker: Linker | undefined;

export function setLinker(value: Linker): void {
  linker = value;
}

export function currentLinker(): Linker | undefined {
  return linker ?? (devLinker() as Linker | undefined);
}

/** The linker of the render that `out` prints, unless that has inline styles. */
export function linkerOf(out: Printer): Linker | undefined {
  return (out.render as { linker?: Linker | undefined }).linker;
}

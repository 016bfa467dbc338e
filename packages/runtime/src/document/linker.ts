// The hook for `styles: "linked"`. Only such an app sets it, so no other bundle holds `linked-styles.ts`.
import { devLinker } from "../dev.ts";
import type { Printer } from "../values/printer.ts";
import type { BodyScript } from "./hoisted.ts";
import type { Style } from "./styles.ts";

export interface Linker {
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

/** The app's linker, unless this render asks for inline styles. */
export function linkerOf({ render }: Printer): Linker | undefined {
  const found = linker ?? (devLinker() as Linker | undefined);
  return found && (render as { options?: { styles?: string } }).options?.styles !== "inline" ? found : undefined;
}

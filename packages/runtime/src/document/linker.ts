// The hook for `styles: "linked"`. Only such an app sets it, so no other bundle holds `linked-styles.ts`.
import { devLinker } from "../dev.ts";
import type { BodyScript, HeadNode, ShellAttributes } from "../values/hoisted.ts";
import { findRunning, type Printer } from "../values/printer.ts";
import type { Style } from "../values/style.ts";

/** What a whole document has hoisted, in the order of the render. */
export interface PageParts {
  styles: Style[];
  head: HeadNode[];
  scripts: BodyScript[];
  shell: ShellAttributes[];
  lang: string;
}

export interface Linker {
  /** The `Server-Timing` entry from which an open page learns of a deployment. The dev server has none. */
  serverTiming: string | undefined;
  /** What ends the head of a whole document: the links for its styles, and the loader. */
  headTags(styles: Style[], nonce: string | undefined, bodyScripts: BodyScript[]): HeadNode[];
  /** What ends the body of a whole document. */
  pageMarker(parts: PageParts): string;
  /** What follows a fragment: its head entries and styles, without those that the open page has or can load. */
  afterFragment(entries: HeadNode[], styles: Style[], nonce: string | undefined): HeadNode[];
  /** Tells the scripts that the loader runs for the classes among `styles`, so that a fragment needs no tag for them. */
  loadedScripts(styles: Style[]): (script: HeadNode) => boolean;
  /** The links that apply these styles inside a shadow root. */
  styleTags(styles: Style[], nonce: string | undefined): HeadNode[];
  /** The loader class for a custom element with this script, unless the script is not one of the build's. */
  elementClass(out: Printer, scriptUrl: string): string | undefined;
}

let linker: Linker | undefined;

export function setLinker(value: Linker | undefined): void {
  linker = value;
}

function asksForInline({ render }: Printer): boolean {
  // A linked file has its layer for every page.
  return render.options.styles === "inline" || render.options.cssLayer === false;
}

/** The app's linker, unless this render asks for inline styles, or one does whose component has called `view()` for it. */
export function linkerOf(out: Printer): Linker | undefined {
  const found = linker ?? devLinker<Linker>();
  return found && !asksForInline(out) && !findRunning(asksForInline) ? found : undefined;
}

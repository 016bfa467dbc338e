// For the browser. By itself htmx starts at `DOMContentLoaded`, which on a streamed page comes after the last block.
import { abortStaleNavigationsInHtmx2, abortStaleNavigationsInHtmx4 } from "./browser/htmx/navigation.ts";
import { onBlock, whenShellIsParsed } from "./browser/htmx/stream.ts";
import { startHtmx2 } from "./browser/htmx/version-2.ts";
import type { Htmx2 } from "./browser/htmx/types.ts";

/** What htmx 2 and 4 have in common, so that the package needs the types of neither. */
interface Htmx {
  version: string;
  process(element: Element): void;
  /** Only htmx 4 has it. It may be called more than once. */
  initialize?(): void;
}

function startHtmx4(htmx: Htmx): void {
  whenShellIsParsed(() => {
    // The rest of the caller's script comes first, as it may register an extension.
    if (document.readyState === "loading") queueMicrotask(() => htmx.initialize?.());
  });
}

const started = new WeakSet<Htmx>();

/**
 * Makes htmx 2 or 4 work on a page's shell at once, and on each streamed block as it arrives. A boosted link, Back
 * or Forward then also aborts a page that is still loading. Call it before any other use of htmx, in a script that is
 * loaded with `async`.
 *
 * @example
 * import htmx from "htmx.org";
 * import { start } from "tidos/htmx";
 * start(htmx);
 */
export function start(htmx: Htmx): void {
  if (typeof htmx?.process !== "function") {
    throw new TypeError('start() takes htmx itself. Write: import htmx from "htmx.org"; start(htmx);');
  }
  if (started.has(htmx)) return;
  started.add(htmx);
  if (htmx.version.startsWith("2.")) {
    abortStaleNavigationsInHtmx2();
    startHtmx2(htmx as Htmx2);
  } else {
    abortStaleNavigationsInHtmx4();
    startHtmx4(htmx);
  }
  onBlock((element) => htmx.process(element));
}

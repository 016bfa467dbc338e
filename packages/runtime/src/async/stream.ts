import type { DocumentSource } from "../document/assemble.ts";
import { gather, joinBytes } from "../output/segments.ts";
import { blockUpdates } from "./block-updates.ts";
import { documentUpdates } from "./document-updates.ts";
import { type Chunks, readable, type Stream } from "./readable.ts";
import { swapProgram } from "./swap-program.ts";
import { swapScript } from "./swap-script.ts";
import type { Work } from "./work.ts";

/** Sends the page as it is, and then scripts that bring the browser's copy up to date with it. */
export function stream(work: Work, source: DocumentSource): Stream {
  const blocks = blockUpdates(work);
  const document = documentUpdates(source);
  let firstFlush: Uint8Array | undefined = joinBytes(gather(source.root, [document.opening], blocks.bracket));
  let program = swapProgram;
  let ended = false;

  function changes(): string {
    work.heedSignal();
    const swaps = blocks.changes();
    try {
      // Styles come first, so that nothing shows unstyled.
      return document.changes() + swaps;
    } catch (error) {
      // A late head holds what no head may.
      work.boundary.fail(error);
      return swaps + blocks.changes();
    }
  }

  const next: Chunks = async () => {
    const first = firstFlush;
    firstFlush = undefined;
    if (first || ended) return first;
    let calls = changes();
    while (!calls && work.pending > 0) {
      await work.nextChange();
      calls = changes();
    }
    ended = work.pending === 0;
    if (work.failure && !work.signal.aborted) work.report(work.failure.error);
    const script = swapScript(program + calls + (ended ? "$tidos.end();" : ""), source.page.nonce);
    program = "";
    return joinBytes([ended ? script + document.closing() : script]);
  };
  return { next, toReadable: (leave) => readable(next, leave) };
}

import type { Update } from "../browser/swap/protocol.ts";
import type { DocumentSource } from "../document/assemble.ts";
import { gather, joinBytes } from "../output/segments.ts";
import { blockUpdates } from "./block-updates.ts";
import { documentUpdates } from "./document-updates.ts";
import { type Chunks, readable, type Stream } from "./readable.ts";
import { swapProgram } from "./swap-program.generated.ts";
import { updateScript } from "./swap-script.ts";
import type { PendingWork } from "./pending-work.ts";

/** Sends the page as it is, and then scripts that bring the browser's copy up to date with it. */
export function stream(work: PendingWork, source: DocumentSource): Stream {
  const blocks = blockUpdates(work);
  const document = documentUpdates(source);
  let firstFlush: Uint8Array | undefined = joinBytes(gather(source.root, [document.opening], blocks.bracket));
  let program = swapProgram;
  let hasEnded = false;

  function takeUpdate(): Update {
    work.heedSignal();
    const changes = blocks.takeChanges();
    let update: Update = {};
    try {
      const shown = changes.flatMap((change) => change.shown ?? []);
      const removed = changes.flatMap((change) => change.removed ?? []);
      update = document.changes(shown, removed, work.pending === 0);
    } catch (error) {
      // A late head holds what no head may.
      work.boundary.fail(error);
      changes.push(...blocks.takeChanges());
    }
    if (changes.length > 0) update.blocks = changes.map(blocks.print);
    if (work.pending === 0) update.isLast = hasEnded = true;
    return update;
  }

  const next: Chunks = async () => {
    const first = firstFlush;
    firstFlush = undefined;
    if (first || hasEnded) return first;
    let update = takeUpdate();
    while (Object.keys(update).length === 0) {
      await work.nextChange();
      update = takeUpdate();
    }
    if (work.failure && !work.signal.aborted) work.report(work.failure.error);
    const script = updateScript(program, update, source.page.nonce);
    program = "";
    return joinBytes([hasEnded ? script + document.closing() : script]);
  };
  return { next, toReadable: (leave) => readable(next, leave) };
}

import type { Update } from "../browser/swap/protocol.ts";
import { type Chunks, readable, type Stream } from "../output/readable.ts";
import { gather, joinBytes } from "../output/segments.ts";
import type { RenderState } from "../values/render-state.ts";
import { blockUpdates } from "./block-updates.ts";
import { documentUpdates } from "./document-updates.ts";
import { swapProgram } from "./swap-program.generated.ts";
import { earlyScripts, marker, updateScript } from "./swap-script.ts";

/** Sends the page as it is, and then scripts that bring the browser's copy up to date with it. */
export function stream(render: RenderState): Stream {
  const blocks = blockUpdates(render);
  const document = documentUpdates(render);
  const shell = gather(render.root, [document.opening], { bracket: blocks.bracket, omitted: document.omitted() });
  // By the last marker, a script that does not wait for the document's end can tell that the shell is whole.
  let firstFlush: Uint8Array | undefined = joinBytes([
    ...shell,
    document.pageMarker + marker("shell"),
    earlyScripts(render),
  ]);
  let program = swapProgram;
  let hasEnded = false;

  function takeUpdate(): Update {
    render.heedSignal();
    const changes = blocks.takeChanges();
    let update: Update = {};
    try {
      const shown = changes.flatMap((change) => change.shown ?? []);
      const removed = changes.flatMap((change) => change.removed ?? []);
      update = document.changes(shown, removed, render.pending === 0);
    } catch (error) {
      // A late head holds what no head may.
      render.boundary.fail(error);
      changes.push(...blocks.takeChanges());
    }
    if (changes.length > 0) update.blocks = changes.map((change) => blocks.print(change, document.omitted()));
    if (render.pending === 0) update.isLast = hasEnded = true;
    return update;
  }

  const next: Chunks = async () => {
    const first = firstFlush;
    firstFlush = undefined;
    if (first || hasEnded) return first;
    let update = takeUpdate();
    while (Object.keys(update).length === 0) {
      await render.nextChange();
      update = takeUpdate();
    }
    if (render.failure && !render.signal.aborted) render.report(render.failure.error);
    const script = updateScript(program, update, document.takeStylesheets(), render.nonce);
    program = "";
    return joinBytes([hasEnded ? script + document.closing() : script]);
  };
  return { next, toReadable: (leave) => readable(next, leave) };
}

import { closing } from "../document/assemble.ts";
import { gather, joinBytes } from "../output/pieces.ts";
import type { Render } from "../render.ts";
import { blockUpdates } from "./block-updates.ts";
import { documentUpdates } from "./document-updates.ts";
import { type Chunks, readable } from "./readable.ts";
import { swapProgram } from "./swap-program.ts";
import { swapScript } from "./swap-script.ts";

export interface Stream {
  next: Chunks;
  toReadable(leave: () => void): ReadableStream<Uint8Array>;
}

/** Sends the page as it is, and then scripts that bring the browser's copy up to date with it. */
export function stream(render: Render): Stream {
  const blocks = blockUpdates(render);
  const document = documentUpdates(render);
  let shell: Uint8Array | undefined = joinBytes(gather(render.root, [document.opening], blocks.bracket));
  let program = swapProgram;
  let ended = false;

  function changes(): string {
    render.heedSignal();
    const swaps = blocks.changes();
    try {
      // Styles come first, so that nothing shows unstyled.
      return document.changes() + swaps;
    } catch (error) {
      // A late head holds what no head may.
      render.scope.fail(error);
      return swaps + blocks.changes();
    }
  }

  const next: Chunks = async () => {
    const first = shell;
    shell = undefined;
    if (first || ended) return first;
    let calls = changes();
    while (!calls && render.pending > 0) {
      await render.nextChange();
      calls = changes();
    }
    ended = render.pending === 0;
    if (render.failure && !render.signal.aborted) render.report(render.failure.error);
    const script = swapScript(program + calls + (ended ? "$tidos.end();" : ""), render.page.nonce);
    program = "";
    return joinBytes([ended ? script + closing : script]);
  };
  return { next, toReadable: (leave) => readable(next, leave) };
}

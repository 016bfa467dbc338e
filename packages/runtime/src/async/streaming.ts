import type { Stream } from "../output/readable.ts";
import type { Printer } from "../values/printer.ts";
import { removeFallbacks } from "../values/region.ts";
import type { RenderState, Streaming } from "../values/render-state.ts";
import { consultedHeaders, isFromScript } from "../work/request.ts";
import { stream } from "./stream.ts";

async function open(render: RenderState, hasBody: boolean): Promise<Stream | undefined> {
  const { request } = render.options;
  if (!hasBody || !request || !isFromScript(request)) return stream(render);
  // The blocks end as they would in a stream: whatever stops them costs the page only those that still wait.
  try {
    await render.untilWhole(() => render.pending === 0);
  } catch (error) {
    if (!render.signal.aborted) render.report(error);
    removeFallbacks(render);
  }
  return undefined;
}

const streaming: Streaming = { vary: consultedHeaders, open };

/** Whether a block that stands here streams. If so, the page and the boundaries around it are readied for that. */
export function beginStreaming({ context, render, boundary }: Printer): boolean {
  if (context.blocks !== "streamed") return false;
  render.streaming = streaming;
  for (let { catcher } = boundary; catcher && !catcher.mayFailLate; catcher = catcher.parent!.catcher)
    catcher.mayFailLate = true;
  return true;
}

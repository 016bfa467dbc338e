import { linkerOf } from "../document/linker.ts";
import type { Stream } from "../output/readable.ts";
import { joinBytes } from "../output/segments.ts";
import { removeFallbacks } from "../values/region.ts";
import { leaveSignal } from "../work/follow-signal.ts";
import { addReader } from "../work/readers.ts";
import { mergeHeaders } from "./headers.ts";
import type { Render } from "./render.ts";
import { consultedHeaders, isFromScript } from "./request.ts";

/** A page, ready for a server to send. */
export interface Reply {
  body: Uint8Array<ArrayBuffer> | Stream;
  /** The `Content-Type`, unless the server or the page has set one. */
  type: string;
  /** They go over the server's own, in this order. Names are in lower case. */
  headers: [string, string][];
  /** With linked styles, a `Server-Timing` entry that names the build. It joins any that the app has set. */
  serverTiming: string | undefined;
}

const htmlType = "text/html; charset=utf-8";

/** Text is not escaped, so no browser may take it for HTML, whatever type the server has set. */
const textHeaders: Reply["headers"] = [
  ["content-type", "text/plain; charset=utf-8"],
  ["x-content-type-options", "nosniff"],
];

export function allowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

/** Waits for the work that holds back a response. */
export async function reply(render: Render): Promise<Reply> {
  const { request } = render.options;
  if (render.pending > 0 || render.failure) await render.until(() => render.boundary.pending === 0);
  render.reportBlockErrors();
  let { stream } = render;
  const headers: Reply["headers"] = [...(render.isText ? textHeaders : []), ...(render.page.usedHeaders ?? [])];
  if (request && stream) {
    headers.push(["vary", consultedHeaders]);
    if (request.method !== "HEAD" && allowsBody(render.page.status) && isFromScript(request)) {
      await finishBlocks(render);
      stream = undefined;
    }
  }
  // The signal of a kept-alive connection outlives the page, and would keep it in memory.
  if (request && render.pending === 0) leaveSignal(render);
  const serverTiming = render.isText ? undefined : linkerOf(render.root)?.serverTiming;
  if (render.pending > 0 && stream) return { body: stream(render), headers, type: htmlType, serverTiming };
  const { segments, isXml } = render.output();
  const body = joinBytes(segments);
  return { body, headers, type: isXml ? "application/xml" : htmlType, serverTiming: isXml ? undefined : serverTiming };
}

/** Lets the blocks end as they would in a stream: whatever stops them costs the page only those that still wait. */
async function finishBlocks(render: Render): Promise<void> {
  try {
    await render.untilWhole(() => render.pending === 0);
  } catch (error) {
    if (!render.signal.aborted) render.report(error);
    removeFallbacks(render);
  }
}

/** What a `Response` with this status holds. `leave` stops the work that nobody will read. */
export function responseBody(render: Render, { body }: Reply, status: number, leave: () => void): BodyInit | null {
  const isSent = allowsBody(status) && render.options.request?.method !== "HEAD";
  if (isSent) return "next" in body ? body.toReadable(leave) : body;
  if ("next" in body) leave();
  return null;
}

export async function toResponse(render: Render, init: ResponseInit = {}): Promise<Response> {
  const leave = addReader(render);
  const ready = await reply(render);
  const status = init.status ?? render.page.status;
  let headers: HeadersInit = { "content-type": ready.type };
  if (ready.serverTiming) headers["server-timing"] = ready.serverTiming;
  if (ready.headers.length > 0 || init.headers) {
    headers = new Headers(headers);
    mergeHeaders(headers, [...ready.headers, ...new Headers(init.headers)]);
    // Such a length was meant for another body, as when the headers are copied from an upstream response.
    if ("next" in ready.body) headers.delete("content-length");
    else if (headers.has("content-length")) headers.set("content-length", String(ready.body.length));
  }
  return new Response(responseBody(render, ready, status, leave), {
    ...init,
    status,
    headers,
  });
}

import { linkerOf } from "../document/linker.ts";
import { codec } from "../output/codec.ts";
import type { Stream } from "../output/readable.ts";
import { joinBytes, joinText } from "../output/segments.ts";
import { leaveSignal } from "../work/follow-signal.ts";
import { addReader } from "../work/readers.ts";
import { mergeHeaders } from "./headers.ts";
import type { Render } from "./render.ts";

/** The body of a page that has finished. */
type Whole = string | Uint8Array<ArrayBuffer>;

/** A page, ready for a server to send. */
export interface Reply {
  body: Whole | Stream;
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

/** Up to this size a string is the cheaper body: it needs no memory of its own, and Node sends it with the headers. */
const smallBody = 4096;

export function isStream(body: Reply["body"]): body is Stream {
  return typeof body !== "string" && "next" in body;
}

/** In bytes. */
export function lengthOfBody(body: Whole): number {
  return typeof body === "string" ? codec.byteLength(body) : body.length;
}

/** Waits for the work that holds back a response, if there is any. */
export function reply(render: Render): Reply | Promise<Reply> {
  return render.pending > 0 || render.failure ? replyLater(render) : replyNow(render, headersOf(render));
}

async function replyLater(render: Render): Promise<Reply> {
  await render.until(() => render.boundary.pending === 0);
  // A header that a block sets would come too late in a stream, so it does not count where there is none either.
  const headers = headersOf(render);
  render.reportBlockErrors();
  const { streaming, page } = render;
  const hasBody = allowsBody(page.status) && render.options.request?.method !== "HEAD";
  return replyNow(render, headers, streaming && render.pending > 0 ? await streaming.open(render, hasBody) : undefined);
}

function headersOf(render: Render): Reply["headers"] {
  const headers: Reply["headers"] = render.isText ? [...textHeaders] : [];
  const { usedHeaders } = render.page;
  if (usedHeaders) headers.push(...usedHeaders);
  if (render.options.request && render.streaming) headers.push(["vary", render.streaming.vary]);
  return headers;
}

function replyNow(render: Render, headers: Reply["headers"], stream?: Stream): Reply {
  render.reportBlockErrors();
  // The signal of a kept-alive connection outlives the page, and would keep it in memory.
  if (render.options.request && render.pending === 0) leaveSignal(render);
  const serverTiming = render.isText ? undefined : linkerOf(render.root)?.serverTiming;
  if (stream) return { body: stream, headers, type: htmlType, serverTiming };
  const { segments, isXml } = render.output();
  const body = render.quota.used <= smallBody ? joinText(segments) : joinBytes(segments);
  return { body, headers, type: isXml ? "application/xml" : htmlType, serverTiming: isXml ? undefined : serverTiming };
}

/** What a `Response` with this status holds. `leave` stops the work that nobody will read. */
export function responseBody(render: Render, { body }: Reply, status: number, leave: () => void): BodyInit | null {
  const isSent = allowsBody(status) && render.options.request?.method !== "HEAD";
  if (isSent) return isStream(body) ? body.toReadable(leave) : body;
  if (isStream(body)) leave();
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
    if (isStream(ready.body)) headers.delete("content-length");
    else if (headers.has("content-length")) headers.set("content-length", String(lengthOfBody(ready.body)));
  }
  return new Response(responseBody(render, ready, status, leave), {
    ...init,
    status,
    headers,
  });
}

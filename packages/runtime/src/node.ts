import type { ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import type { Chunks } from "./output/readable.ts";
import { addReader } from "./work/readers.ts";
import { renderBrand } from "./brands.ts";
import { headersAlreadySent, notAPage } from "./errors.ts";
import { combineHeader } from "./page/headers.ts";
import type { Page } from "./page/page.ts";
import { allowsBody, isStream, lengthOfBody, type Reply, reply } from "./page/response.ts";

/** An HTTP/2 response has no `destroyed` of its own. */
function isClosed(response: ServerResponse): boolean {
  return Boolean(response.destroyed || (response as unknown as Http2ServerResponse).stream?.destroyed);
}

function setHeaders(response: ServerResponse, status: number, { body, type, headers, serverTiming }: Reply): void {
  if (!response.hasHeader("content-type")) response.setHeader("content-type", type);
  for (const [name, value] of serverTiming ? [...headers, ["server-timing", serverTiming] as const] : headers) {
    const earlier = [response.getHeader(name) ?? []].flat().map(String);
    response.setHeader(name, name === "set-cookie" ? [...earlier, value] : combineHeader(name, earlier.join(), value));
  }
  // Framing that was meant for another body. Removing a header that is not there would switch Node's own off.
  for (const name of ["content-length", "transfer-encoding"]) {
    if (response.hasHeader(name)) response.removeHeader(name);
  }
  if (allowsBody(status) && !isStream(body)) response.setHeader("content-length", lengthOfBody(body));
}

/** Sets all or nothing, so that an error page does not inherit half of this one's headers, such as its caching. */
function writeHead(response: ServerResponse, status: number, ready: Reply): void {
  const { statusCode } = response;
  const before = response.getHeaders();
  try {
    setHeaders(response, status, ready);
    response.writeHead(status);
  } catch (error) {
    for (const name of response.getHeaderNames()) {
      if (before[name] === undefined) response.removeHeader(name);
    }
    for (const [name, value] of Object.entries(before)) response.setHeader(name, value!);
    response.statusCode = statusCode;
    throw error;
  }
}

/** Asks for more only when the connection has room for it. */
async function writeAll(response: ServerResponse, next: Chunks, isGone: () => boolean): Promise<void> {
  let resume: (() => void) | undefined;
  const wake = (): void => resume?.();
  // One listener serves all writes, as Express's compression middleware gives no way to remove one.
  response.on("drain", wake);
  response.on("close", wake);
  for (let bytes = await next(); bytes && !isGone(); bytes = await next()) {
    const hasRoom = response.write(bytes);
    // That middleware also holds bytes back until this is called.
    (response as { flush?(): void }).flush?.();
    if (!hasRoom && !isGone()) await new Promise<void>((resolve) => (resume = resolve));
  }
}

/**
 * Sends a page with its status and headers, streamed if need be. If the client leaves, the page's work stops.
 * It rejects, with nothing sent, if the page fails before its first byte.
 *
 * @example
 * app.get("/", (request, response) => send(response, page(Home)));
 */
export function send(response: ServerResponse | Http2ServerResponse, page: Page): Promise<void>;
export async function send(target: object, page: Page): Promise<void> {
  const response = target as ServerResponse;
  const render = page?.[renderBrand];
  if (!render) throw notAPage();
  const leave = addReader(render);
  if (isClosed(response)) return leave();
  let closed = false;
  const isGone = (): boolean => closed || isClosed(response);
  const onClose = (): void => {
    closed = true;
    leave();
  };
  response.on("close", onClose);
  try {
    const ready = await reply(render);
    if (isGone()) return leave();
    // A status that the handler set beforehand stands, unless a component set one too.
    const status = page.status === 200 ? response.statusCode : page.status;
    // A length that an earlier `writeHead()` gave may be wrong. Node then throws, and does not overrun it.
    if (response.headersSent) response.strictContentLength = true;
    if (!response.headersSent) writeHead(response, status, ready);
    else if (status !== response.statusCode || ready.headers.length > 0) render.report(headersAlreadySent());
    const { body } = ready;
    const hasBody = allowsBody(response.statusCode) && response.req?.method !== "HEAD";
    if (!isStream(body)) return void (hasBody ? response.end(body) : response.end());
    if (hasBody) await writeAll(response, body.next, isGone);
    else leave();
    response.end();
  } catch (error) {
    if (isGone()) return;
    // The client must not take the part that it has for the whole.
    if (response.headersSent) response.destroy();
    throw error;
  } finally {
    response.off("close", onClose);
  }
}

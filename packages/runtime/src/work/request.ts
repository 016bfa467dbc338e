// What a page reads of the `request` option, from a fetch `Request` and from Node's alike.

/** What is read of Node's request, and of Express's or Fastify's. It is spelt out, so that a worker needs no Node types. */
export interface NodeRequest {
  method?: string | undefined;
  headers: Record<string, string | string[] | undefined>;
  socket?: { readonly destroyed: boolean; once(event: "close", listener: () => void): unknown } | undefined;
}

export type AnyRequest = Request | NodeRequest;

/** htmx, Turbo and Datastar each send one of these. They count where a browser sends no `Sec-Fetch-Dest`: over HTTP. */
const libraryHeaders = [
  "HX-Request",
  "HX-History-Restore-Request",
  "Turbo-Frame",
  "X-Turbo-Request-Id",
  "Datastar-Request",
];

/** A `Vary` for the answer of `isFromScript`. */
export const consultedHeaders: string = /* @__PURE__ */ ["Sec-Fetch-Dest", ...libraryHeaders].join(", ");

/** Not `instanceof`: a server may bring a `Request` class of its own. */
function isFetchRequest(request: AnyRequest): request is Request {
  return typeof request.headers.get === "function";
}

function headerOf(request: AnyRequest, name: string): unknown {
  return isFetchRequest(request) ? request.headers.get(name) : request.headers[name.toLowerCase()];
}

/** Whether a script will read the response, and so may never run the scripts in it. */
export function isFromScript(request: AnyRequest): boolean {
  return headerOf(request, "Sec-Fetch-Dest") === "empty" || libraryHeaders.some((name) => headerOf(request, name));
}

export function isFromHtmx(request: AnyRequest): boolean {
  return Boolean(headerOf(request, "HX-Request") ?? headerOf(request, "HX-History-Restore-Request"));
}

/** One for each connection, so that the requests of a kept-alive one do not each add a listener. */
const socketSignals = new WeakMap<object, AbortSignal>();

/** Node's request has no event of its own for this: its `close` comes once its body has been read. */
function leavingSignal({ socket }: NodeRequest): AbortSignal | undefined {
  if (socket && !socketSignals.has(socket)) {
    const controller = new AbortController();
    socketSignals.set(socket, controller.signal);
    // On HTTP/2, `socket` stands for this request's stream.
    if (socket.destroyed) controller.abort();
    else socket.once("close", () => controller.abort());
  }
  return socket && socketSignals.get(socket);
}

/** The signal that fires when the client leaves. Read it late, as servers make theirs on demand. */
export function signalOf(request: AnyRequest): AbortSignal | undefined {
  return isFetchRequest(request) ? request.signal : leavingSignal(request);
}

import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { addReader } from "./work/readers.ts";
import { renderBrand } from "./brands.ts";
import { mergeHeaders } from "./page/headers.ts";
import type { Render } from "./page/render.ts";
import { type Reply, reply, responseBody } from "./page/response.ts";
import { type NeedsNoProps, type OptionsFor, start, type WithProps } from "./page/start.ts";
import type { PageOptions } from "./page/types.ts";
import { bodyOf } from "./values/html.ts";
import type { Html } from "./values/types.ts";

/** Whether a `Content-Type` on the context was set for this page, and is not left over from another response. */
function isTypeFor(render: Render, own: Reply, type: string, c: Context): boolean {
  if (c.finalized || c.error)
    return (own.type === "application/xml" ? /xml/i : render.isFragment ? /html/i : /\/x?html/i).test(type);
  // Before 4.8, middleware that reads `c.res` gets a 404 in plain text, whose type then passes to each response.
  if (type.startsWith("text/plain")) return c.res.status !== 404 || c.res.headers.get("content-type") !== type;
  // Hono sets no `c.error` for a route that has no middleware.
  return !/[/+]json/i.test(type);
}

/** Hono lays the headers of `c.res` over those of the response that a handler returns, so the two have to agree. */
function copyToContext(c: Context, headers: Headers, name: string): void {
  const values = name === "set-cookie" ? headers.getSetCookie() : [headers.get(name) ?? []].flat();
  // This makes a response from `fetch()` writable, but before 4.8 it may not reach `c.res`.
  c.header(name, undefined);
  c.res.headers.delete(name);
  for (const value of values) c.res.headers.append(name, value);
}

/** What nginx logs for a request that the client gave up. No standard status says that. */
const clientClosedRequest = 499 as StatusCode;

/** A client that leaves is no fault of the server, and with htmx it is common: a new search cancels the last. */
function unlessClientLeft({ options, signal }: Render, error: unknown): undefined {
  if (options.signal || !signal.aborted || error !== signal.reason) throw error;
}

async function answer(
  c: Context,
  content: unknown,
  second: unknown,
  third: unknown,
  isFragment: boolean,
): Promise<Response> {
  const isHtml = bodyOf(content) !== undefined;
  // Not a spread: V8 is slow to add properties to its result, and then to read them.
  const options: PageOptions = Object.assign({}, isHtml ? second : third);
  options.fragment ||= isFragment;
  options.request ??= c.req.raw;
  options.nonce ??= c.get("secureHeadersNonce");
  options.locals ??= c.var;
  const page = start(content, isHtml ? options : second, options, false);
  const render = page[renderBrand];
  const leave = addReader(render);
  const pending = reply(render);
  const ready = pending instanceof Promise ? await pending.catch((error) => unlessClientLeft(render, error)) : pending;
  if (!ready) return c.newResponse(null, clientClosedRequest);

  // A context shows its status and headers only through a response.
  const own = c.newResponse(null);
  const status = (page.status === 200 ? own.status : page.status) as StatusCode;
  const body = responseBody(render, ready, status, leave) as string | ReadableStream | null;
  const ownType = own.headers.get("content-type");
  const type = ownType !== null && isTypeFor(render, ready, ownType, c) ? ownType : ready.type;
  // A server sends a plain object faster than it does `Headers`, so most pages never ask for their response's.
  const response = c.newResponse(body, status, { "content-type": type });
  if (ready.headers.length === 0 && !ready.serverTiming && !own.headers.has("content-length")) return response;

  const { headers } = response;
  const added = ready.serverTiming ? ready.headers.concat([["server-timing", ready.serverTiming]]) : ready.headers;
  const changed = added.map(([name]) => name).filter((name) => headers.has(name));
  mergeHeaders(headers, added);
  // Such a length was meant for another body.
  if (headers.has("content-length")) {
    headers.delete("content-length");
    changed.push("content-length");
  }
  for (const name of changed) copyToContext(c, headers, name);
  return response;
}

/**
 * Answers a Hono request with a page. It takes the arguments of `page()`, and fills in the `request`, the `nonce` of
 * `secureHeaders` and, from `c.var`, the `locals`. The status, headers and cookies that were set on `c` are kept.
 *
 * @example
 * app.get("/", (c) => render(c, Home, { user }));
 */
export function render(c: Context, content: Html, options?: PageOptions): Promise<Response>;
export function render<Name extends string = string, Given extends string = string>(
  c: Context,
  component: NeedsNoProps<Name>,
  props?: undefined,
  options?: OptionsFor<Name, Given>,
): Promise<Response>;
export function render<Props, Name extends string = string, Given extends string = string>(
  c: Context,
  component: WithProps<Props, Name>,
  props: NoInfer<Props>,
  options?: OptionsFor<Name, Given>,
): Promise<Response>;
export function render(c: Context, content: unknown, second?: unknown, third?: unknown): Promise<Response> {
  return answer(c, content, second, third, false);
}

/**
 * Answers a swap with a part of a page. It is `render()` with `fragment: true`, so the component gets the request's
 * `locals` and nonce, which a bare `view()` lacks.
 *
 * @example
 * app.post("/favorite", (c) => fragment(c, Favorite, { article }));
 */
export const fragment: typeof render = (c: Context, content: unknown, second?: unknown, third?: unknown) =>
  answer(c, content, second, third, true);

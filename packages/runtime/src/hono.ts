import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { addReader } from "./async/readers.ts";
import { renderBrand } from "./brands.ts";
import { mergeHeaders } from "./page/headers.ts";
import { reply, responseBody } from "./page/response.ts";
import { type NeedsNoProps, type OptionsFor, start, type WithProps } from "./page/start.ts";
import type { PageOptions } from "./page/types.ts";
import { bodyOf } from "./values/html.ts";
import type { Html } from "./values/types.ts";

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
export async function render(c: Context, content: unknown, second?: unknown, third?: unknown): Promise<Response> {
  const isHtml = bodyOf(content) !== undefined;
  const given = ((isHtml ? second : third) ?? {}) as PageOptions;
  const options: PageOptions = {
    ...given,
    request: given.request ?? c.req.raw,
    nonce: given.nonce ?? c.get("secureHeadersNonce"),
    locals: given.locals ?? c.var,
  };
  const page = start(content, isHtml ? options : second, options, false);
  const leave = addReader(page[renderBrand]);
  const ready = await reply(page[renderBrand]);

  // A context shows its status and headers only through a response.
  const own = c.newResponse(null);
  const status = page.status === 200 ? own.status : page.status;
  const headers = new Headers(own.headers);
  mergeHeaders(headers, ready.headers);
  // They go on the context, since Hono lays that one's headers over those of the response that a handler returns.
  for (const [name, value] of ready.headers) {
    if (name === "set-cookie") c.header(name, value, { append: true });
    else c.header(name, headers.get(name)!);
  }
  if (headers.has("content-length")) c.header("content-length", undefined);
  const body = responseBody(page[renderBrand], ready, status, leave) as ReadableStream | Uint8Array<ArrayBuffer> | null;
  return c.newResponse(body, status as StatusCode, { "content-type": headers.get("content-type") ?? ready.type });
}

import type { Context } from "hono";
import { type Component, page, type PageOptions } from "tidos";
import { negotiate } from "tidos/i18n";

declare module "tidos" {
  interface Locals {
    url: URL;
  }
}

/** What every component can know about the request: `page.lang`, `page.nonce` and `page.locals`. */
export function optionsFor(context: Context): PageOptions {
  return {
    lang: negotiate(context.req.raw),
    nonce: context.get("secureHeadersNonce"),
    locals: { url: new URL(context.req.url) },
    signal: context.req.raw.signal,
  };
}

/** Answers with a whole document, which streams if it has an `{#await}` block. */
export function render<Props>(context: Context, component: Component<Props>, props: NoInfer<Props>): Promise<Response> {
  return page(component, props, optionsFor(context)).toResponse();
}

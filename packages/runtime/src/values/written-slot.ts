// A slot may be rendered in another page than the one that it was written in, as by `view(props.children)`.
import { htmlBrand, foreignBrand, pageBrand, rawBrand } from "../brands.ts";
import { Html } from "./html.ts";
import type { Body, Printer } from "./printer.ts";
import type { PageState, RenderState } from "./render-state.ts";
import type { Html as HtmlValue } from "./types.ts";

class WrittenSlot extends Html {
  declare [pageBrand]: PageState;
  declare readonly providers: Printer["providers"];

  constructor(body: Body, { page, providers }: Printer) {
    super(body);
    this[pageBrand] = page;
    this.providers = providers;
  }

  /** Prints it in another page. It keeps what it had in its own, where the other gives none. */
  [foreignBrand](out: Printer): void {
    const { page, providers } = out;
    out.page = pageFor(out.render, this[pageBrand]);
    out.providers = new Map([...(this.providers ?? []), ...(providers ?? [])]);
    try {
      this[htmlBrand](out);
    } finally {
      out.page = page;
      out.providers = providers;
    }
  }
}

/** A slot that remembers the page and the contexts of the place where it was written. */
export function writtenSlot(body: Body, origin: Printer): HtmlValue {
  return new WrittenSlot(body, origin);
}

/** Makes such a slot of markup that belongs to no page yet. Any other value stays as it is, `raw()` too. */
export function asSlot(value: unknown, origin: Printer): unknown {
  const isLoose = value instanceof Html && !(pageBrand in value) && value[rawBrand] === undefined;
  return isLoose ? writtenSlot(value[htmlBrand], origin) : value;
}

/** The render's page as a slot that was written in `origin` should see it. */
function pageFor(render: RenderState, origin: PageState): PageState {
  const { options, page } = render;
  // A string has no status or headers, so those that a slot sets in `view()` can only be meant for its own page.
  const isView = render.root.asText;
  if (isView) render.origin ??= origin;
  render.nonce ??= origin.nonce;
  const isInherited: Partial<Record<string | symbol, boolean>> = {
    lang: !options.lang,
    locals: options.locals == null,
    nonce: options.nonce == null,
    signal: isView && !options.signal && !options.request,
    status: isView,
    headers: isView,
  };
  const owner = (key: string | symbol): PageState => (isInherited[key] === true ? origin : page);
  return new Proxy(page, {
    get: (_, key) => Reflect.get(owner(key), key),
    set: (_, key, value) => Reflect.set(owner(key), key, value),
  });
}

import { renderBrand } from "../brands.ts";
import { assemble, joinNodes } from "../document/assemble.ts";
import { headGroup } from "../document/head.ts";
import { defaultLanguage } from "../document/language.ts";
import { linkerOf } from "../document/linker.ts";
import { pageAsJson } from "../errors.ts";
import { joinBytes, joinText, textOf } from "../output/segments.ts";
import type { Html } from "../values/types.ts";
import { hasReaders } from "../work/readers.ts";
import { addOnce } from "./additions.ts";
import { emptyLocals } from "./locals.ts";
import { Render } from "./render.ts";
import { toResponse } from "./response.ts";
import type { Locals, PageOptions } from "./types.ts";

/** One render: its output, its head, and what components know of the request. `page()` makes it. */
export class Page {
  readonly lang: string;
  readonly nonce: string | undefined;
  /** A component may set it. */
  status = 200;
  /** @internal */
  declare readonly [renderBrand]: Render;
  #locals: Locals | undefined;
  #headers: Headers | undefined;

  /** @internal */
  constructor(options: PageOptions = {}, asText = false) {
    this.lang = options.lang || defaultLanguage();
    this.nonce = options.nonce;
    this[renderBrand] = new Render(this, options, asText);
  }

  get locals(): Locals {
    return (this.#locals ??= this[renderBrand].options.locals ?? emptyLocals(this[renderBrand]));
  }

  /** Fires with the `signal` option, and when the client goes away. */
  get signal(): AbortSignal {
    return this[renderBrand].signal;
  }

  get headers(): Headers {
    return (this.#headers ??= new Headers());
  }

  /** @internal The headers, if anything has asked for them. */
  get usedHeaders(): Headers | undefined {
    return this.#headers;
  }

  /** The collected entries and styles, without the shell's own. */
  get head(): string {
    return joinNodes(assemble(this.#finished(), false).head);
  }

  /** What goes inside `<body>`. */
  get body(): string {
    const render = this.#finished();
    // The document decides which scripts stay in the body, and whether it ends with a marker.
    const document = render.root.hasHoles || linkerOf(render.root) ? assemble(render, false) : undefined;
    return textOf(render.root, document) + (render.isText ? "" : (document?.pageMarker ?? ""));
  }

  /**
   * Adds to the head from code. The first call with an id wins.
   *
   * @example
   * page.addElementsToHead("maps", html`<script src="/maps.js" defer></script>`);
   */
  addElementsToHead(id: string, content: Html): void {
    const render = this[renderBrand];
    addOnce(render, id, () => headGroup(render.root, (out) => out.text(content), false));
  }

  /**
   * Resolves when all async work is done.
   *
   * @example
   * const document = (await page(Report, { id }).ready()).toString();
   */
  async ready(): Promise<this> {
    const render = this[renderBrand];
    await render.untilWhole(() => render.pending === 0 || render.blockErrors);
    if (render.blockErrors && !hasReaders(render)) render.demand = "none";
    render.assertFinished();
    return this;
  }

  toString(): string {
    return joinText(this.#finished().output().segments);
  }

  /** UTF-8, yours to keep. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return joinBytes(this.#finished().output().segments);
  }

  /**
   * A response with the page's status and headers, streamed if an `{#await}` is pending. `init` overrides them.
   *
   * @example
   * app.get("/", () => page(Home).toResponse());
   */
  toResponse(init?: ResponseInit): Promise<Response> {
    return toResponse(this[renderBrand], init);
  }

  /** @internal Express's `response.send(page)` would otherwise answer with the page's fields. */
  toJSON(): never {
    throw pageAsJson();
  }

  #finished(): Render {
    this[renderBrand].assertFinished();
    return this[renderBrand];
  }
}

/** Reports an error that cannot be thrown, because the response has begun. */
export function reportError(page: Page, error: unknown): void {
  page[renderBrand].report(error);
}

import { renderBrand } from "../brands.ts";
import { noteError } from "../dev.ts";
import { assemble, closing, joinNodes, opening } from "../document/assemble.ts";
import { notARequest, stillPending, tooLarge } from "../errors.ts";
import { byteLength, gather } from "../output/segments.ts";
import type { Quota, Segment } from "../output/writer.ts";
import type { Additions } from "../values/additions.ts";
import { Printer } from "../values/printer.ts";
import type { Region } from "../values/region.ts";
import { inDocument, inFragment } from "../values/render-context.ts";
import type { PageState, RenderState, Streaming } from "../values/render-state.ts";
import { Scope } from "../values/scope.ts";
import { PendingWork } from "../work/pending-work.ts";
import { signalOf } from "../work/request.ts";
import type { Page } from "./page.ts";
import type { PageOptions } from "./types.ts";

/** Throws an error that comes from reading a page, and so passes no boundary on its way to the dev overlay. */
function refuse(error: Error): never {
  noteError(error, false);
  throw error;
}

/** The state behind a `Page`. */
export class Render extends PendingWork implements RenderState {
  isXml = false;
  additions: Additions | undefined = undefined;
  changedRegions: Region[] | undefined = undefined;
  streaming: Streaming | undefined = undefined;
  origin: PageState | undefined = undefined;
  nonce: string | undefined;
  readonly options: PageOptions;
  readonly page: Page;
  readonly quota: Quota;
  readonly isFragment: boolean;
  readonly root: Printer;

  constructor(page: Page, options: PageOptions, asText: boolean) {
    super();
    // Reading the headers would make a server build them.
    if (options.request != null && !("headers" in Object(options.request))) throw notARequest(options.request);
    this.options = options;
    this.page = page;
    this.nonce = options.nonce;
    this.quota = { used: 0, limit: options.maxBytes ?? 2 ** 28 };
    this.isFragment = asText || Boolean(options.fragment) || options.only != null;
    const context = this.isFragment || options.stream === false ? inFragment : inDocument;
    this.root = new Printer(this, this.boundary, context, new Scope(undefined, 0), asText);
  }

  get isText(): boolean {
    return this.root.context.syntax === "text";
  }

  get outerSignal(): AbortSignal | undefined {
    const { signal, request } = this.options;
    return signal ?? (request ? signalOf(request) : this.origin?.signal);
  }

  report(error: unknown): void {
    try {
      if (this.options.onError) this.options.onError(error);
      else if (this.origin) this.origin[renderBrand].report(error);
      else console.error(error);
    } catch (handlerError) {
      console.error(handlerError);
    }
  }

  protected onFailure(error: unknown): void {
    if (!this.signal.aborted) noteError(error, false);
  }

  assertFinished(): void {
    if (this.failure) throw this.failure.error;
    if (this.blockErrors) throw this.blockErrors[0];
    if (this.pending > 0) refuse(stillPending());
  }

  /** The whole output, as it stands. */
  output(): { segments: Segment[]; isXml: boolean } {
    const { root } = this;
    const { maxBytes } = this.options;
    if (this.isFragment && root.hoisted.length === 0 && !this.additions && maxBytes === undefined)
      return { segments: gather(root, []), isXml: this.isXml };
    const document = assemble(this, true);
    const whole = document.form === "whole" && !this.isText;
    const segments = gather(root, whole ? [opening(document)] : [], document);
    if (!this.isText) segments.push(whole ? closing(document) : joinNodes(document.head));
    // Templates are counted roughly as they write. This is exact, and has the shell and the styles too.
    if (maxBytes !== undefined && byteLength(segments) > maxBytes) refuse(tooLarge(maxBytes));
    return { segments, isXml: document.form === "xml" };
  }
}

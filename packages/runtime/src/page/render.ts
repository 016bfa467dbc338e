import { PendingWork } from "../async/pending-work.ts";
import { noteError } from "../dev.ts";
import type { Additions } from "../document/additions.ts";
import { assemble, closing, type DocumentSource, opening } from "../document/assemble.ts";
import { stillPending, tooLarge } from "../errors.ts";
import { byteLength, gather } from "../output/segments.ts";
import type { Quota, Segment } from "../output/writer.ts";
import { Printer, type RenderState } from "../values/printer.ts";
import { inDocument, inFragment } from "../values/render-context.ts";
import type { Page } from "./page.ts";
import { withRequestSignal } from "./request.ts";
import type { PageOptions } from "./types.ts";

/** Throws an error that comes from reading a page, and so passes no boundary on its way to the dev overlay. */
function refuse(error: Error): never {
  noteError(error, false);
  throw error;
}

/** The state behind a `Page`, as the layers below need to see it. */
export class Render extends PendingWork implements RenderState, DocumentSource {
  declare readonly options: PageOptions;
  isXml = false;
  additions: Additions | undefined = undefined;
  readonly page: Page;
  readonly quota: Quota;
  readonly isFragment: boolean;
  readonly root: Printer;

  constructor(page: Page, options: PageOptions, asText: boolean) {
    super(withRequestSignal(options));
    this.page = page;
    this.quota = { used: 0, limit: options.maxBytes ?? 2 ** 28 };
    this.isFragment = asText || Boolean(options.fragment) || options.only != null;
    this.root = new Printer(this, this.boundary, this.isFragment ? inFragment : inDocument, asText);
  }

  /** Whether the page is plain text, which has no document and no head. */
  get isText(): boolean {
    return this.root.context.syntax === "text";
  }

  assertFinished(): void {
    if (this.failure) throw this.failure.error;
    if (this.blockErrors) throw this.blockErrors[0];
    if (this.pending > 0) refuse(stillPending());
  }

  /** The whole output, as it stands. */
  segments(): Segment[] {
    const { root } = this;
    const { maxBytes } = this.options;
    if (this.isFragment && root.hoisted.length === 0 && !this.additions && maxBytes === undefined)
      return root.parts as Segment[];
    const document = assemble(this, true);
    this.isXml = document.form === "xml";
    const whole = document.form === "whole" && !this.isText;
    const segments = gather(root, whole ? [opening(document)] : []);
    if (!this.isText) segments.push(whole ? closing(document) : document.head.join(""));
    // Templates are counted roughly as they write. This is exact, and has the shell and the styles too.
    if (maxBytes !== undefined && byteLength(segments) > maxBytes) refuse(tooLarge(maxBytes));
    return segments;
  }

  pageFor(origin: Page): Page {
    const given: Partial<Page> = {
      lang: this.options.lang || origin.lang,
      locals: this.options.locals ?? origin.locals,
    };
    return new Proxy(this.page, { get: (page, key: keyof Page) => (Object.hasOwn(given, key) ? given : page)[key] });
  }
}

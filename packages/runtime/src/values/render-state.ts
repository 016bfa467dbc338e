import type { renderBrand } from "../brands.ts";
import type { Stream } from "../output/readable.ts";
import type { Quota } from "../output/writer.ts";
import type { PendingWork } from "../work/pending-work.ts";
import type { Additions } from "./additions.ts";
import type { Printer } from "./printer.ts";
import type { Region } from "./region.ts";
import type { Html } from "./types.ts";

/** What the runtime itself uses of a `Page`, which it passes on to components. */
export interface PageState {
  readonly lang: string;
  readonly nonce: string | undefined;
  readonly locals: object;
  readonly signal: AbortSignal;
  readonly headers: Headers;
  readonly [renderBrand]: RenderState;
  status: number;
  addElementsToHead(id: string, content: Html): void;
}

/** The page options that printing depends on. */
export interface RenderOptions {
  readonly styles?: "inline" | undefined;
  readonly cssLayer?: false | undefined;
  readonly only?: string | readonly string[] | undefined;
  readonly idPrefix?: string | undefined;
  readonly request?: Request | { headers: Record<string, string | string[] | undefined> } | undefined;
}

/** What all the printers of one render share. */
export interface RenderState extends PendingWork {
  readonly page: PageState;
  readonly options: RenderOptions;
  /** For the styles and scripts that the document adds. */
  readonly nonce: string | undefined;
  readonly root: Printer;
  readonly quota: Quota;
  readonly isFragment: boolean;
  /** Whether the root component is XML. A declaration at the very start makes a page XML too. */
  readonly isXml: boolean;
  /** Whether the page is plain text, which has no document and no head. */
  readonly isText: boolean;
  readonly additions: Additions | undefined;
  /** A log of the regions that a stream may have to update. Each stream keeps its own place in it. */
  changedRegions: Region[] | undefined;
  /** Set by a streamed block, so that a bundle without one holds no streaming code. */
  stream: ((render: RenderState) => Stream) | undefined;
  /** The page as a slot that was written in `origin` should see it. */
  pageFor(origin: PageState): PageState;
}

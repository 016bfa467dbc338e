import type { renderBrand } from "../brands.ts";
import type { Stream } from "../output/readable.ts";
import type { Quota } from "../output/writer.ts";
import type { PendingWork } from "../work/pending-work.ts";
import type { AnyRequest } from "../work/request.ts";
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
  readonly lang?: string | undefined;
  readonly nonce?: string | undefined;
  readonly locals?: object | undefined;
  readonly request?: AnyRequest | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly styles?: "inline" | undefined;
  readonly cssLayer?: false | undefined;
  readonly only?: string | readonly string[] | undefined;
  readonly idPrefix?: string | undefined;
}

/** How a page with streamed blocks is sent. */
export interface Streaming {
  /** The headers of a request on which it depends whether its response streams. */
  readonly vary: string;
  /** Starts a stream, or else waits for the blocks, if a script has asked for the page and would not run their scripts. */
  open(render: RenderState, hasBody: boolean): Promise<Stream | undefined>;
}

/** What all the printers of one render share. */
export interface RenderState extends PendingWork {
  readonly page: PageState;
  readonly options: RenderOptions;
  /** For the styles and scripts that the document adds. */
  nonce: string | undefined;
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
  streaming: Streaming | undefined;
  /** In `view()`, the page that the first slot came from. Its request is this render's too. */
  origin: PageState | undefined;
}

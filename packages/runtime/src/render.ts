import { followSignal, leaveSignal } from "./async/follow-signal.ts";
import { Scope } from "./async/scope.ts";
import type { Stream } from "./async/stream.ts";
import { noteError } from "./dev.ts";
import { Additions } from "./document/additions.ts";
import { assemble, closing, opening } from "./document/assemble.ts";
import type { Mark } from "./document/marks.ts";
import type { Style } from "./document/styles.ts";
import { stillPending, tooLarge } from "./errors.ts";
import { byteLength, gather, joinBytes } from "./output/pieces.ts";
import { type Context, type Piece, Writer } from "./output/writer.ts";
import type { Page } from "./page.ts";
import type { PageOptions } from "./types.ts";

const inDocument: Context = { blocks: "streamed" };
const inFragment: Context = { blocks: "in place" };

/** Throws an error that comes from reading a page, and so passes no scope on its way to the dev overlay. */
function refuse(error: Error): never {
  noteError(error, false);
  throw error;
}

/** The state behind a `Page`. */
export class Render {
  /** Async work in all scopes. */
  pending = 0;
  size = 0;
  isXml = false;
  failure: { error: unknown } | undefined = undefined;
  /** Errors from streamed blocks that no `{:catch}` took. */
  blockErrors: unknown[] | undefined = undefined;
  additions: Additions | undefined = undefined;
  /** Set by `{#await}`, so that a bundle without one holds no streaming code. */
  stream: ((render: Render) => Stream) | undefined = undefined;
  wake: (() => void) | undefined = undefined;
  readonly page: Page;
  readonly options: PageOptions;
  readonly scope: Scope;
  readonly root: Writer;
  #reported = 0;
  #change: Promise<void> | undefined;
  #controller: AbortController | undefined;

  constructor(page: Page, options: PageOptions, asText: boolean) {
    this.page = page;
    this.options = options;
    this.scope = new Scope(this);
    this.root = new Writer(this, this.scope, asText || options.fragment ? inFragment : inDocument, asText);
  }

  get signal(): AbortSignal {
    const controller = (this.#controller ??= new AbortController());
    const { signal } = this.options;
    if (signal?.aborted) controller.abort(signal.reason);
    else followSignal(this);
    return controller.signal;
  }

  /** The client has gone, or the `signal` option has fired. */
  abort(): void {
    const { signal } = this;
    this.#controller!.abort();
    if (this.pending > 0) this.scope.fail(signal.reason);
  }

  heedSignal(): void {
    if (this.options.signal?.aborted) this.abort();
  }

  count(bytes: number): void {
    const limit = this.options.maxBytes ?? 2 ** 28;
    if ((this.size += bytes) > limit) throw tooLarge(limit);
  }

  add(id: string | Style, make: () => Mark): void {
    (this.additions ??= new Additions()).add(this, id, make);
  }

  report(error: unknown): void {
    try {
      if (this.options.onError) this.options.onError(error);
      else console.error(error);
    } catch (handlerError) {
      console.error(handlerError);
    }
  }

  reportBlockErrors(): void {
    while (this.#reported < (this.blockErrors?.length ?? 0)) this.report(this.blockErrors![this.#reported++]);
  }

  nextChange(): Promise<void> {
    return (this.#change ??= new Promise((resolve) => {
      followSignal(this);
      this.wake = (): void => {
        if (this.pending === 0) leaveSignal(this);
        this.#change = this.wake = undefined;
        resolve();
      };
    }));
  }

  async until(done: () => unknown): Promise<void> {
    for (;;) {
      this.heedSignal();
      if (this.failure) throw this.failure.error;
      if (done()) return;
      await this.nextChange();
    }
  }

  assertFinished(): void {
    if (this.failure) throw this.failure.error;
    if (this.blockErrors) throw this.blockErrors[0];
    if (this.pending > 0) refuse(stillPending());
  }

  pieces(): Piece[] {
    const { root } = this;
    const { maxBytes } = this.options;
    if (this.isFragment && root.marks.length === 0 && !this.additions && maxBytes === undefined)
      return root.parts as Piece[];
    const document = assemble(this, true);
    this.isXml = document.form === "xml";
    const whole = document.form === "whole";
    const pieces = gather(root, whole ? [opening(document)] : []);
    pieces.push(whole ? closing : document.head.join(""));
    // Templates are counted roughly as they write. This is exact, and has the shell and the styles too.
    if (maxBytes !== undefined && byteLength(pieces) > maxBytes) refuse(tooLarge(maxBytes));
    return pieces;
  }

  get isFragment(): boolean {
    return this.root.context === inFragment;
  }

  /** Waits for the work that holds back a response, and gives its body. */
  async respond(): Promise<{ body: Uint8Array<ArrayBuffer> | Stream; type: string }> {
    if (this.pending > 0 || this.failure) await this.until(() => this.scope.pending === 0);
    this.reportBlockErrors();
    const body = this.pending > 0 && this.stream ? this.stream(this) : joinBytes(this.pieces());
    return { body, type: this.isXml ? "application/xml" : "text/html; charset=utf-8" };
  }
}

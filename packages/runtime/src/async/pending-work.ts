import type { DocumentSource } from "../document/assemble.ts";
import type { Printer } from "../values/printer.ts";
import { Boundary } from "./boundary.ts";
import { followSignal, leaveSignal } from "./follow-signal.ts";
import type { Stream } from "./readable.ts";

interface WorkOptions {
  signal?: AbortSignal | undefined;
  onError?(error: unknown): void;
}

/** All the async work of one render: how much is pending, what has failed, and who waits for a change. */
export class PendingWork {
  /** The promises that all boundaries wait for. */
  pending = 0;
  /** The error that ended the whole render. */
  failure: { error: unknown } | undefined = undefined;
  /** Errors from streamed blocks that no `{:catch}` took. */
  blockErrors: unknown[] | undefined = undefined;
  /** A log of the blocks whose content has changed. Each stream keeps its own place in it. */
  changedBlocks: Printer[] | undefined = undefined;
  /** Set by `{#await}`, so that a bundle without one holds no streaming code. */
  stream: ((work: PendingWork, source: DocumentSource) => Stream) | undefined = undefined;
  readonly options: WorkOptions;
  /** The page's own boundary, outside any `{#await}`. */
  readonly boundary: Boundary = new Boundary(this);
  #reported = 0;
  #change: Promise<void> | undefined;
  #resolveChange: (() => void) | undefined;
  #controller: AbortController | undefined;

  constructor(options: WorkOptions) {
    this.options = options;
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
    if (this.pending > 0) this.boundary.fail(signal.reason);
  }

  /** Aborts if the `signal` option has fired. */
  heedSignal(): void {
    if (this.options.signal?.aborted) this.abort();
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

  /** Resolves when a boundary next finishes or fails. */
  nextChange(): Promise<void> {
    return (this.#change ??= new Promise((resolve) => {
      followSignal(this);
      this.#resolveChange = resolve;
    }));
  }

  /** Resolves the promise of `nextChange()`, if anyone has asked for it. */
  wake(): void {
    if (!this.#resolveChange) return;
    if (this.pending === 0) leaveSignal(this);
    this.#resolveChange();
    this.#change = this.#resolveChange = undefined;
  }

  /** Resolves once `done` gives something truthy, and rejects if the render fails first. */
  async until(done: () => unknown): Promise<void> {
    for (;;) {
      this.heedSignal();
      if (this.failure) throw this.failure.error;
      if (done()) return;
      await this.nextChange();
    }
  }
}

import { Boundary } from "./boundary.ts";
import { followSignal, leaveSignal } from "./follow-signal.ts";

/** All the async work of one render: how much is pending, what has failed, and who waits for a change. */
export abstract class PendingWork {
  /** The promises that all boundaries wait for. */
  pending = 0;
  /** The error that ended the whole render. */
  failure: { error: unknown } | undefined = undefined;
  /** Errors from streamed blocks that no `{:catch}` took. */
  blockErrors: unknown[] | undefined = undefined;
  /** Whether any boundary has failed, be the error caught or not. */
  hasErrors = false;
  /** Whether someone waits for all rows of the streamed lists, or nobody for any. Otherwise a stream sets their pace. */
  demand: "all" | "none" | undefined = undefined;
  /** The outer signal, once this work has begun to listen to it. */
  followedSignal: AbortSignal | undefined = undefined;
  /** The page's own boundary, outside any block. */
  readonly boundary: Boundary = new Boundary(this);
  #hasEnded = false;
  #reported = 0;
  #change: Promise<void> | undefined;
  #resolveChange: (() => void) | undefined;
  #controller: AbortController | undefined;

  /** The signal from outside that stops the work: the `signal` option, or the request's. */
  abstract get outerSignal(): AbortSignal | undefined;

  /** Reports an error that cannot be thrown, because the response has begun or a `{#try}` has caught it. */
  abstract report(error: unknown): void;

  /** Hears, once, of the error that ended the render. */
  protected abstract onFailure(error: unknown): void;

  get signal(): AbortSignal {
    const controller = (this.#controller ??= new AbortController());
    const { outerSignal } = this;
    if (outerSignal?.aborted) controller.abort(outerSignal.reason);
    else followSignal(this);
    return controller.signal;
  }

  /** The client has gone, or the outer signal has fired. */
  abort(): void {
    const { signal } = this;
    this.#controller!.abort();
    if (this.pending > 0) this.boundary.fail(signal.reason);
  }

  /** Aborts if the outer signal has fired. */
  heedSignal(): void {
    if (this.outerSignal?.aborted) this.abort();
  }

  /** Ends all work if the render has failed. */
  heedFailure(): void {
    if (!this.failure || this.#hasEnded) return;
    this.boundary.drop();
    this.pending = 0;
    this.wake();
    this.onFailure(this.failure.error);
    this.#hasEnded = true;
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

  /** As `until`, for a reader that takes the page whole. */
  untilWhole(done: () => unknown): Promise<void> {
    this.demand = "all";
    this.wake();
    return this.until(done);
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

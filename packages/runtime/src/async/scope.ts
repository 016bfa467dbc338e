import { noteError } from "../dev.ts";
import type { Render } from "../render.ts";

/** Async work that is shown together and fails together: the page's own, or that of one part of an `{#await}`. */
export class Scope {
  pending = 0;
  dropped = false;
  /** Whether a `{:catch}` waits for errors from the blocks in this scope. */
  catches = false;
  children: Scope[] | undefined = undefined;
  onDone: (() => void) | undefined = undefined;
  onError: ((error: unknown) => void) | undefined = undefined;
  readonly render: Render;
  readonly parent: Scope | undefined;

  constructor(render: Render, parent?: Scope) {
    this.render = render;
    this.parent = parent;
  }

  hold(): void {
    if (this.dropped) return;
    this.pending++;
    this.render.pending++;
  }

  release(): void {
    if (this.dropped) return;
    this.render.pending--;
    if (--this.pending > 0) return;
    this.onDone?.();
    this.render.wake?.();
  }

  /** Calls `resume` with the promise's value, unless nobody wants it by then. */
  wait(promise: PromiseLike<unknown>, resume: (value: unknown) => void): void {
    this.hold();
    Promise.resolve(promise).then(
      (value) => {
        this.render.heedSignal();
        this.finish(() => resume(value));
      },
      (error) => {
        // Work that the signal stopped rejects, and that is no error for `{:catch}` or `onError`.
        this.render.heedSignal();
        this.fail(error);
      },
    );
  }

  /** Does the work for which the scope was held. */
  finish(work: () => void): void {
    try {
      if (!this.dropped) work();
    } catch (error) {
      this.fail(error);
    }
    this.release();
  }

  fail(error: unknown): void {
    if (this.dropped) return;
    this.drop();
    if (this.onError) this.onError(error);
    else {
      this.render.failure = { error };
      if (!this.render.signal.aborted) noteError(error, false);
    }
    this.render.wake?.();
  }

  drop(): void {
    this.dropped = true;
    this.render.pending -= this.pending;
    this.pending = 0;
    for (const child of this.children ?? []) child.drop();
    this.children = undefined;
  }
}

/** The scope of one part of an `{#await}`. Not a method, so that a bundle without such a block goes without it. */
export function childScope(parent: Scope, onDone: () => void, onError: (error: unknown) => void): Scope {
  const child = new Scope(parent.render, parent);
  child.onDone = onDone;
  child.onError = onError;
  child.dropped = parent.dropped;
  (parent.children ??= []).push(child);
  return child;
}

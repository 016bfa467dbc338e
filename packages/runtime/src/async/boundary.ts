import { noteError } from "../dev.ts";
import { listOf } from "../output/writer.ts";
import type { PendingWork } from "./pending-work.ts";

/** Async work that is shown together and fails together: the page's own, or that of one part of an `{#await}`. */
export class Boundary {
  pending = 0;
  dropped = false;
  /** Whether a `{:catch}` waits for errors from the blocks in this boundary. */
  catches = false;
  children: Boundary[] | undefined = undefined;
  onDone: (() => void) | undefined = undefined;
  onError: ((error: unknown) => void) | undefined = undefined;
  readonly work: PendingWork;
  readonly parent: Boundary | undefined;

  constructor(work: PendingWork, parent?: Boundary) {
    this.work = work;
    this.parent = parent;
  }

  hold(): void {
    if (this.dropped) return;
    this.pending++;
    this.work.pending++;
  }

  release(): void {
    if (this.dropped) return;
    this.work.pending--;
    if (--this.pending > 0) return;
    this.onDone?.();
    this.work.wake();
  }

  /** Calls `resume` with the promise's value, unless nobody wants it by then. */
  wait(promise: PromiseLike<unknown>, resume: (value: unknown) => void): void {
    this.hold();
    Promise.resolve(promise).then(
      (value) => {
        this.work.heedSignal();
        this.finish(resume, value);
      },
      (error) => {
        // Work that the signal stopped rejects, and that is no error for `{:catch}` or `onError`.
        this.work.heedSignal();
        this.fail(error);
      },
    );
  }

  /** Does the task for which the boundary was held. */
  finish(task: (value: unknown) => void, value?: unknown): void {
    try {
      if (!this.dropped) task(value);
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
      this.work.failure = { error };
      if (!this.work.signal.aborted) noteError(error, false);
    }
    this.work.wake();
  }

  drop(): void {
    this.dropped = true;
    this.work.pending -= this.pending;
    this.pending = 0;
    for (const child of this.children ?? []) child.drop();
    this.children = undefined;
  }
}

/** The boundary of one part of an `{#await}`. Not a method, so that a bundle without such a block goes without it. */
export function childBoundary(parent: Boundary, onDone: () => void, onError: (error: unknown) => void): Boundary {
  const child = new Boundary(parent.work, parent);
  child.onDone = onDone;
  child.onError = onError;
  child.dropped = parent.dropped;
  (parent.children ??= listOf()).push(child);
  return child;
}

import type { PendingWork } from "./pending-work.ts";

/** `isLate` says that the error comes from a streamed block, and so may come after the boundary was done. */
export type ErrorHandler = (error: unknown, isLate: boolean) => void;

/**
 * Async work that is shown together and fails together: the page's own, or that of one part of a block. Boundaries nest
 * as deep as async components do, so nothing here recurses.
 */
export class Boundary {
  pending = 0;
  dropped = false;
  /** The nearest boundary, this one included, whose `{:catch}` takes the errors of streamed blocks. */
  catcher: Boundary | undefined;
  /** Set on a catcher that has a streamed block in it, and so may fail after it was done. */
  mayFailLate = false;
  children: Set<Boundary> | undefined = undefined;
  /** Called when nothing is pending any more. It may give a boundary that has waited for this one, to be released. */
  onDone: (() => Boundary | void) | undefined = undefined;
  /** Without it, an error is the parent's. */
  onError: ErrorHandler | undefined = undefined;
  onDrop: (() => void) | undefined = undefined;
  readonly work: PendingWork;
  readonly parent: Boundary | undefined;

  constructor(work: PendingWork, parent?: Boundary) {
    this.work = work;
    this.parent = parent;
    this.catcher = parent?.catcher;
  }

  hold(): void {
    if (this.dropped) return;
    this.pending++;
    this.work.pending++;
  }

  release(): void {
    const { work } = this;
    let hasChanged = false;
    try {
      // oxlint-disable-next-line no-this-alias
      for (let next: Boundary | void = this; next && !next.dropped; next = next.onDone?.()) {
        work.pending--;
        if (--next.pending > 0) break;
        hasChanged = true;
      }
    } catch (error) {
      // As in `fail()`, the stack may have run out.
      work.failure = { error };
    }
    work.heedFailure();
    if (hasChanged) work.wake();
  }

  /** Calls `resume` with the promise's value, unless nobody wants it by then. `inspect` gets it either way. */
  wait(promise: PromiseLike<unknown>, resume: (value: unknown) => void, inspect?: (value: unknown) => void): void {
    this.hold();
    Promise.resolve(promise).then(
      (value) => {
        inspect?.(value);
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

  fail(error: unknown, isLate = false): void {
    if (this.dropped) return;
    const { work } = this;
    work.hasErrors = true;
    // oxlint-disable-next-line no-this-alias
    let handler: Boundary = this;
    while (!handler.onError && handler.parent) handler = handler.parent;
    try {
      handler.drop();
      if (handler.onError) handler.onError(error, isLate);
      else work.failure = { error };
    } catch (overflow) {
      // The stack has run out, so this may call nothing. A caller with more room ends the render.
      work.failure = { error: overflow };
    }
    work.heedFailure();
    work.wake();
  }

  /** Gives up the work in this boundary and in those inside it. */
  drop(): void {
    const left: Boundary[] = [this];
    for (const boundary of left) {
      if (boundary.dropped) continue;
      boundary.dropped = true;
      this.work.pending -= boundary.pending;
      boundary.pending = 0;
      for (const child of boundary.children ?? []) left.push(child);
      boundary.children = undefined;
      boundary.onDrop?.();
    }
  }
}

/** The boundary of one part of a block. Not a method, so that a bundle without such a block goes without it. */
export function childBoundary(parent: Boundary): Boundary {
  const child = new Boundary(parent.work, parent);
  child.dropped = parent.dropped;
  (parent.children ??= new Set()).add(child);
  return child;
}

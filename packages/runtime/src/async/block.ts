// What `{#try}`, `{#await}` and `{#for await}` share. None of it streams.
import { noteError } from "../dev.ts";
import type { Body, Printer } from "../values/printer.ts";
import { Region } from "../values/region.ts";
import { childScope, Scope } from "../values/scope.ts";
import { type Boundary, childBoundary, type ErrorHandler } from "../work/boundary.ts";
import { hasReaders } from "../work/readers.ts";

/** A part of a block that is given a value, such as `{:catch error}`. */
export type Branch = (out: Printer, value: unknown) => void;

/** A region whose parts each render in a boundary of their own, so that one can be dropped whole. */
export class Block extends Region {
  /** The boundary around the block. It waits until the block has something to show. */
  readonly outer: Boundary;
  /** Whether `recover()` may be called later for a reason outside the block's own parts. */
  mayRecover = false;
  readonly #scope: Scope;
  #isHolding = true;
  #isRecovering = false;
  #fallback: Boundary | undefined;
  #attempt: Boundary | undefined;

  constructor(out: Printer) {
    super(out);
    this.#scope = childScope(out.scope);
    this.outer = out.boundary;
    this.outer.hold();
  }

  /** Whether the outer boundary still waits. */
  get isHolding(): boolean {
    return this.#isHolding;
  }

  /** Renders a part, and shows it once all in it is done. Its errors go to `onError`, or else to the outer boundary. */
  attempt(task: Body, onError: ErrorHandler | undefined, takesLateErrors = false): void {
    const content = this.#part(this.#isRecovering ? 2 : 0);
    const boundary = (this.#attempt = content.boundary);
    const showContent = (): Boundary | void => this.#settle(content, boundary.mayFailLate || this.mayRecover);
    boundary.onDone = showContent;
    boundary.onError = onError;
    if (takesLateErrors) boundary.catcher = boundary;
    boundary.finish(() => task(content));
  }

  /** Renders `{:catch}` in place of a part that has failed. With `isLate`, its own errors are a streamed block's. */
  recover(rejected: Branch, error: unknown, isLate: boolean): void {
    this.#attempt?.drop();
    this.#isRecovering = true;
    // A block inside the finished content has failed, and that content must not outstay it.
    if (this.canChange && !this.isWaiting) this.wait();
    this.attempt((content) => content.run(rejected, error), isLate ? (next) => this.failLate(next) : undefined);
  }

  /** Lets the outer boundary go on as soon as `fallback` has rendered. */
  showFallback(fallback: Body | undefined): void {
    const placeholder = this.#part(1);
    const boundary = (this.#fallback = placeholder.boundary);
    const stopHolding = (): Boundary | void => this.#stopHolding();
    boundary.onDone = stopHolding;
    this.wait(placeholder);
    boundary.finish(() => fallback && placeholder.run(fallback));
  }

  /** The error of a streamed block goes to the nearest `{:catch}`. With none, it costs the page only this block. */
  failLate(error: unknown): void {
    const { catcher, work } = this.outer;
    if (catcher) return catcher.fail(error, true);
    (work.blockErrors ??= []).push(error);
    noteError(error, true);
    if (hasReaders(work)) work.reportBlockErrors();
    this.#settle(undefined, false)?.release();
  }

  /** A printer in a new boundary, which is held for it. Its ids go by `step`, whichever parts have rendered before. */
  #part(step: number): Printer {
    const part = this.printer.fork(undefined, childBoundary(this.outer));
    part.scope = new Scope(this.#scope, step);
    part.boundary.hold();
    return part;
  }

  #settle(content: Printer | undefined, canChange: boolean): Boundary | undefined {
    this.#fallback?.drop();
    this.show(content, canChange);
    return this.#stopHolding();
  }

  #stopHolding(): Boundary | undefined {
    if (!this.#isHolding) return undefined;
    this.#isHolding = false;
    return this.outer;
  }
}

import { handledWithin } from "../values/handled.ts";
import type { Body, Printer } from "../values/printer.ts";
import type { Region } from "../values/region.ts";
import { childScope, Scope } from "../values/scope.ts";
import { type Boundary, childBoundary } from "../work/boundary.ts";
import { followSignal } from "../work/follow-signal.ts";
import { Block, type Branch } from "./block.ts";
import { RowChain } from "./row-chain.ts";
import { openSource, type Source } from "./source.ts";
import { beginStreaming } from "./streaming.ts";

export interface ForAwaitParts {
  source: () => unknown;
  row: (out: Printer, item: unknown, index: number) => void;
  pending?: Body;
  empty?: Body;
  rejected?: Branch;
}

/** How far the source may run ahead of the client, in bytes. A row counts for at least `lightestRow`. */
const readAhead = 32 * 1024;
const lightestRow = 128;

/** Waiting for the next task lets rows that are ready together gather, and lets timers and sockets have their turn. */
function inNextTask(task: () => void): void {
  (globalThis.setImmediate ?? setTimeout)(task);
}

class Row {
  weight = 0;
  /** Set while a streamed block in the row may yet fail. It holds the row and all after it. */
  region: Region | undefined = undefined;
  readonly index: number;
  readonly printer: Printer;

  constructor(index: number, printer: Printer) {
    this.index = index;
    this.printer = printer;
  }
}

/** Each row renders in a boundary of its own, as soon as its item has come, and is shown in its turn. */
class RowList {
  readonly #parts: ForAwaitParts;
  readonly #isStreamed: boolean;
  readonly #chain: RowChain;
  /** What follows the rows: `{:pending}`, and then `{:else}`, `{:catch}` or nothing. */
  readonly #tail: Block;
  /** Holds the rows' boundaries, and is itself held until the list has ended. */
  readonly #boundary: Boundary;
  readonly #scope: Scope;
  /** Set while more items are wanted. */
  #source: Source | undefined;
  /** The rows that wait for their own work, or for an earlier row. */
  readonly #queue: Row[] = [];
  /** The rows in the chain that have a region. */
  readonly #mayFail: Row[] = [];
  #previous: Row | undefined;
  #failure: { error: unknown } | undefined;
  #hasEnded = false;
  /** The weight of the rows in the queue, in the chain's batch, and in the page but in no stream yet. */
  #queued = 0;
  #batched = 0;
  #unsent = 0;

  constructor(out: Printer, parts: ForAwaitParts) {
    this.#parts = parts;
    this.#isStreamed = beginStreaming(out);
    const onSent = (): void => {
      this.#unsent = 0;
      out.render.wake();
    };
    this.#chain = new RowChain(out, this.#isStreamed ? onSent : undefined);
    this.#tail = new Block(out);
    this.#scope = childScope(out.scope);
    this.#boundary = childBoundary(out.boundary);
    const close = (): void => this.#close();
    const end = (): Boundary | void => {
      this.#showEnd();
      if (!this.#isStreamed) return out.boundary;
    };
    this.#boundary.onDrop = close;
    this.#boundary.onDone = end;
  }

  start(): void {
    this.#boundary.hold();
    // Lists in lists then end one after the other, and not each within the call that ends the one inside it.
    if (!this.#isStreamed) this.#tail.outer.hold();
    void this.#pull();
    if (this.#isStreamed && this.#tail.isHolding && !this.#hasEnded) this.#tail.showFallback(this.#parts.pending);
  }

  async #pull(): Promise<void> {
    const { work } = this.#boundary;
    try {
      if (this.#boundary.dropped) return;
      this.#source = openSource(this.#parts.source());
      // While a slow client holds the source back, nothing else listens.
      followSignal(work);
      while (this.#source) {
        if (work.demand === "none") this.#close({ error: work.blockErrors![0] });
        else if (this.#isAhead()) await work.nextChange();
        else this.#receive(await this.#source.next());
      }
    } catch (error) {
      // A source that has thrown is closed. If it was no longer wanted, neither is its error.
      if (this.#source || !this.#previous) this.#failure ??= { error };
      this.#source = undefined;
    }
    work.heedSignal();
    this.#advance()?.release();
  }

  #isAhead(): boolean {
    const waitsForClient = this.#isStreamed && this.#boundary.work.demand !== "all";
    return this.#queued + this.#batched + (waitsForClient ? this.#unsent : 0) >= readAhead;
  }

  #receive({ done, value }: Awaited<ReturnType<Source["next"]>>): void {
    handledWithin(value);
    this.#boundary.work.heedSignal();
    if (done) this.#source = undefined;
    else if (this.#source) this.#renderRow(value);
  }

  #renderRow(item: unknown): void {
    const boundary = childBoundary(this.#boundary);
    const printer = this.#tail.printer.fork(undefined, boundary);
    const previous = this.#previous;
    const row = (this.#previous = new Row(previous ? previous.index + 1 : 0, printer));
    printer.scope = new Scope(this.#scope, row.index);
    // The rows are one run to their table.
    const { table } = printer.context;
    if (table && previous && table.lastWithRow === previous.printer) table.lastWithRow = printer;

    const advance = (): Boundary | void => this.#advance();
    const fail = (error: unknown): void => this.#failAt(row, error);
    boundary.onDone = advance;
    // In place and with no `{:catch}`, the error is simply that of what surrounds the block.
    if (this.#isStreamed || this.#parts.rejected) boundary.onError = fail;
    if (this.#parts.rejected) boundary.catcher = boundary;
    this.#queue.push(row);
    boundary.hold();
    boundary.finish(() => {
      const before = printer.quota.used;
      printer.run(() => this.#parts.row(printer, item, row.index));
      this.#queued += row.weight = Math.max(printer.quota.used - before, lightestRow);
    });
  }

  /** Drops the row and all after it. An earlier row may fail later on, so the first in order decides, not the first in time. */
  #failAt({ index, region }: Row, error: unknown): void {
    this.#close({ error });
    for (const rows of [this.#queue, this.#mayFail]) {
      while (rows.length > 0 && rows.at(-1)!.index >= index) rows.pop()!.printer.boundary.drop();
    }
    region?.show(undefined);
    if (this.#hasEnded) this.#showEnd();
    else this.#advance()?.release();
  }

  /** Moves the rows that are ready to the chain, and after the last gives the list's boundary, to be released. */
  #advance(): Boundary | undefined {
    if (this.#hasEnded || this.#boundary.dropped) return undefined;
    while (this.#queue[0]?.printer.boundary.pending === 0) this.#commit(this.#queue.shift()!);
    if (this.#source || this.#queue.length > 0) return undefined;
    this.#hasEnded = true;
    this.#chain.publish(true);
    return this.#boundary;
  }

  #commit(row: Row): void {
    const { boundary } = row.printer;
    row.region = this.#chain.add(row.printer, boundary.mayFailLate);
    if (row.region) this.#mayFail.push(row);
    if (!boundary.children) this.#boundary.children?.delete(boundary);
    if (this.#batched === 0) inNextTask(() => this.#publish());
    this.#queued -= row.weight;
    this.#batched += row.weight;
  }

  #publish(): void {
    if (this.#hasEnded || this.#boundary.dropped) return;
    this.#chain.publish(false);
    this.#unsent += this.#batched;
    this.#batched = 0;
    this.#boundary.work.wake();
  }

  #showEnd(): void {
    const tail = this.#tail;
    const { empty, rejected } = this.#parts;
    const onError = this.#isStreamed ? (error: unknown): void => tail.failLate(error) : undefined;
    tail.mayRecover = this.#mayFail.length > 0;
    if (!this.#failure) tail.attempt((content) => empty && !this.#previous && content.run(empty), onError);
    else if (rejected) tail.recover(rejected, this.#failure.error, this.#isStreamed);
    else if (onError) onError(this.#failure.error);
    else tail.outer.fail(this.#failure.error);
  }

  #close(failure?: { error: unknown }): void {
    const source = this.#source;
    const { work } = this.#boundary;
    this.#source = undefined;
    this.#failure = failure;
    // As a promise, so that the source's own clean-up does not run in the middle of a drop.
    Promise.resolve()
      .then(() => source?.close())
      .catch((error) => work.signal.aborted || work.report(error));
  }
}

/** `{#for await}` */
export function forAwaitBlock(out: Printer, parts: ForAwaitParts): void {
  new RowList(out, parts).start();
}

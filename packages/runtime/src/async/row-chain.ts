import { gather, joinText } from "../output/segments.ts";
import { flattenHoisted } from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import { Region } from "../values/region.ts";

/** After this many rows, a list keeps plain ones as text. Until then the dev server can tell where each is from. */
const rowsKeptApart = 4096;

/**
 * The output of `{#for await}`. A batch of rows fills an empty region, and ends in the next one. So to a stream,
 * appending is replacing, and emptying a region removes every row from there on.
 */
export class RowChain {
  /** The empty region at the end. */
  #end: Region;
  /** The rows that are not in the page yet, and the printer in there that takes the next. */
  #batch: Printer | undefined;
  #last: Printer | undefined;
  #isPlain = true;
  #rowCount = 0;
  readonly #onSent: (() => void) | undefined;

  /** With `onSent`, the rows stream, and it is called when a stream has taken all that were published. */
  constructor(out: Printer, onSent: (() => void) | undefined) {
    this.#onSent = onSent;
    this.#end = this.#openEnd(out);
  }

  /** Adds a row to the batch. If it `mayFail` yet, this gives the region that holds it and all later rows. */
  add(row: Printer, mayFail: boolean): Region | undefined {
    this.#last ??= this.#batch = this.#end.printer.fork();
    const region = mayFail ? new Region(this.#last) : undefined;
    if (region) region.show((this.#last = this.#last.fork()), true);
    this.#last.embed(row);
    this.#isPlain &&= !row.hasHoles;
    this.#rowCount++;
    return region;
  }

  /** Puts the batch in the page. */
  publish(isLast: boolean): void {
    const [end, batch, last] = [this.#end, this.#batch, this.#last];
    if (batch && this.#isPlain && this.#rowCount > rowsKeptApart) compact(batch);
    if (last && !isLast) this.#end = this.#openEnd(last);
    end.show(batch);
    this.#batch = this.#last = undefined;
    this.#isPlain = true;
  }

  #openEnd(out: Printer): Region {
    const end = new Region(out);
    end.canChange = this.#onSent !== undefined;
    end.onSent = this.#onSent;
    return end;
  }
}

/** A printer for each row would fill the memory long before an endless source has reached `maxBytes`. */
function compact(batch: Printer): void {
  const texts = gather(batch, []).map((segment) => joinText([segment]));
  // `join()` copies, where adding up would keep each piece.
  batch.parts = [texts.join("")];
  const styles = new Set<unknown>();
  batch.hoisted = flattenHoisted(batch.hoisted, ({ kind }) => kind === "printer").filter(
    (item) => item.kind !== "style" || (!styles.has(item) && styles.add(item)),
  );
}

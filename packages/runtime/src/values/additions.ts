import type { DocumentItem } from "./hoisted.ts";
import type { Printer } from "./printer.ts";
import type { Style } from "./style.ts";

/** An item that was added while no markup was being printed, and so has no place in the document's order. */
interface Unplaced {
  item: DocumentItem;
  /** Set for a call among async work, whose turn depends on timing. */
  sortKey: string | undefined;
}

/** What code adds to the head through the page, rather than through markup. */
export class Additions {
  readonly #unplaced: Unplaced[] = [];
  /** How many of those were added before the code that is running now. */
  #earlier = 0;
  readonly #byId = new Map<string | Style, DocumentItem>();

  /** `out` is the printer that is running, if any. */
  add(out: Printer | undefined, isAmongAsyncWork: boolean, id: string | Style, make: () => DocumentItem): void {
    const item = this.#byId.get(id) ?? make();
    this.#byId.set(id, item);
    if (out) return out.hoist(item);
    this.#unplaced.push({ item, sortKey: isAmongAsyncWork && typeof id === "string" ? id : undefined });
    queueMicrotask(() => (this.#earlier = this.#unplaced.length));
  }

  /** Takes out what the code that is running now has added, for a caller that knows its place. */
  takeLatest(): DocumentItem[] {
    return this.#unplaced.splice(this.#earlier).map(({ item }) => item);
  }

  /** The items that have no place, in an order that does not depend on timing. An item may stand in it twice. */
  unplaced(): DocumentItem[] {
    const timed = this.#unplaced.filter(({ sortKey }) => sortKey !== undefined);
    timed.sort((a, b) => (a.sortKey! < b.sortKey! ? -1 : 1));
    return [...timed, ...this.#unplaced].map(({ item }) => item);
  }
}

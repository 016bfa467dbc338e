import type { Boundary } from "../work/boundary.ts";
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
  /** The first item for each id, and the boundary of the part that added it. */
  readonly #byId = new Map<string | Style, { item: DocumentItem; boundary: Boundary | undefined }>();

  /** `out` is the printer to which the caller belongs, if that is known. */
  add(out: Printer | undefined, isAmongAsyncWork: boolean, id: string | Style, make: () => DocumentItem): void {
    let first = this.#byId.get(id);
    if (!first || first.boundary?.dropped) this.#byId.set(id, (first = { item: make(), boundary: out?.boundary }));
    // Once another part has it too, the item outlives that boundary.
    else if (first.boundary !== out?.boundary) first.boundary = undefined;
    const { item } = first;
    if (out) out.hoist(item);
    else this.#unplaced.push({ item, sortKey: isAmongAsyncWork && typeof id === "string" ? id : undefined });
  }

  /** The items that have no place, in an order that does not depend on timing. An item may stand in it twice. */
  unplaced(): DocumentItem[] {
    const timed = this.#unplaced.filter(({ sortKey }) => sortKey !== undefined);
    timed.sort((a, b) => (a.sortKey! < b.sortKey! ? -1 : 1));
    return [...timed, ...this.#unplaced].map(({ item }) => item);
  }
}

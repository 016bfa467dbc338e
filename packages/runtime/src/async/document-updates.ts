import type { AttributeUpdate, EntryUpdate, Update } from "../browser/swap/protocol.ts";
import { assemble, closing, opening } from "../document/assemble.ts";
import { collectHoisted, type DocumentItem, type HeadNode } from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import type { RenderState } from "../values/render-state.ts";
import { marker } from "./swap-script.ts";

export interface DocumentUpdates {
  /** All that comes before the body, with a marker after each entry of the head. */
  opening: string;
  /** What follows the body of the first flush. */
  pageMarker: string;
  /** What brings the head and the shell's attributes up to date, now that `shown` has taken the place of `removed`. */
  changes(shown: Printer[], removed: Printer[], isLast: boolean): Update;
  /** The scripts that the body leaves out, of the content that the last changes were for. */
  omitted(): ReadonlySet<Printer> | undefined;
  /** The links of the stylesheets that have joined the head since the last call. */
  takeStylesheets(): string[];
  closing(): string;
}

/**
 * Assembling the document walks the whole page. After this many changes, only each one whose count is a power of two
 * does, and the last flush. The others add what their own content needs, so that a long stream takes linear time.
 */
const exactChanges = 16;

/** Remembers what one browser was sent of all but the body. */
export function documentUpdates(render: RenderState): DocumentUpdates {
  let sent = assemble(render, true);
  /** The ids of the head's entries, by their markup. */
  let ids = new Map<string, number[]>();
  let { omitted } = sent;
  const stylesheets: string[] = [];
  let nextId = 0;
  let changeCount = 0;
  /** The scoped styles that the browser has. Their order does not depend on where they are used. */
  let styles = scopedStyles();

  function scopedStyles(): Set<DocumentItem> {
    return new Set(collectHoisted(render.root.hoisted).filter((item) => item.kind === "style" && !item.global));
  }

  function remember(markup: string, id = nextId++): number {
    const list = ids.get(markup);
    if (list) list.push(id);
    else ids.set(markup, [id]);
    return id;
  }

  function newEntry({ markup, effect }: HeadNode): EntryUpdate {
    if (effect === "stylesheet") stylesheets.push(markup);
    return [remember(markup), markup];
  }

  function exactUpdate(): Update {
    const before = sent;
    const known = ids;
    sent = assemble(render, true);
    omitted = sent.omitted;
    styles = scopedStyles();
    ids = new Map();
    const head = sent.head.map((node): EntryUpdate => {
      const id = known.get(node.markup)?.shift();
      return id === undefined ? newEntry(node) : [remember(node.markup, id)];
    });
    const attributes = (["html", "head", "body"] as const)
      .map((tag): AttributeUpdate => [tag, before.attributes[tag], sent.attributes[tag]])
      .filter(([, old, now]) => old !== now);
    const update: Update = attributes.length > 0 ? { attributes } : {};
    if (
      head.length !== before.head.length ||
      sent.head.some(({ markup }, index) => markup !== before.head[index]!.markup)
    )
      update.head = head;
    if (sent.pageMarker !== before.pageMarker) update.pageMarker = sent.pageMarker;
    return update;
  }

  function addNeeded(shown: Printer[]): Update {
    const part = assemble(render, false, shown);
    omitted = part.omitted;
    const needed = part.head.filter(({ markup, effect }) => effect && !ids.has(markup));
    for (const node of needed) sent.head.push(node);
    return needed.length > 0 ? { added: needed.map(newEntry) } : {};
  }

  function changes(shown: Printer[], removed: Printer[], isLast: boolean): Update {
    if (isLast) return exactUpdate();
    const items = collectHoisted([...shown, ...removed]);
    if (!render.additions && items.every((item) => styles.has(item))) return {};
    changeCount++;
    const isPowerOfTwo = (changeCount & (changeCount - 1)) === 0;
    return changeCount <= exactChanges || isPowerOfTwo ? exactUpdate() : addNeeded(shown);
  }

  const head = sent.head.map(({ markup }) => ({ markup: markup + marker(`h${remember(markup)}`) }));
  return {
    opening: opening({ ...sent, head }),
    pageMarker: sent.pageMarker,
    changes,
    omitted: () => omitted,
    takeStylesheets: () => stylesheets.splice(0),
    closing: () => closing({ ...sent, pageMarker: "" }),
  };
}

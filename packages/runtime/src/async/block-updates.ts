import type { BlockUpdate } from "../browser/swap/protocol.ts";
import { type Bracket, textOf } from "../output/segments.ts";
import type { Writer } from "../output/writer.ts";
import type { Printer } from "../values/printer.ts";
import type { Boundary } from "./boundary.ts";
import { type Region, show } from "./region.ts";
import { marker } from "./swap-script.ts";
import type { PendingWork } from "./pending-work.ts";

/** A block whose content is no longer what the browser has. */
export interface BlockChange {
  region: Region;
  id: number;
  removed: Printer | undefined;
  shown: Printer | undefined;
}

export interface BlockUpdates {
  /** Marks the blocks that may change, in markup that is about to be sent. */
  bracket: Bracket;
  /** The changes since the last call. It looks only at the blocks that have changed. */
  takeChanges(): BlockChange[];
  print(change: BlockChange): BlockUpdate;
}

/** Remembers what one browser was sent for each `{#await}`. */
export function blockUpdates(work: PendingWork): BlockUpdates {
  // Two maps, and not one of object literals, for the reason given at `listOf()`.
  const ids = new Map<Region, number>();
  const sent = new Map<Region, Printer | undefined>();
  const log = (work.changedBlocks ??= []);
  let logPosition = log.length;

  function contentOf(region: Region): Printer | undefined {
    // Nothing more will come of a page that was stopped, so its fallbacks go.
    if (work.failure && region.block?.waiting) show(region, undefined);
    return region.parts[0] as Printer | undefined;
  }

  function bracket(writer: Writer): [string, string] | undefined {
    const region = writer as Region;
    if (!region.block?.canChange) return undefined;
    const id = ids.size;
    ids.set(region, id);
    sent.set(region, contentOf(region));
    return [marker(`${id}`), marker(`/${id}`)];
  }

  function takeChanges(): BlockChange[] {
    const regions = work.failure ? [...sent.keys()] : log.slice(logPosition);
    logPosition = log.length;
    const changes: BlockChange[] = [];
    for (const region of regions) {
      const id = ids.get(region);
      const removed = sent.get(region);
      const shown = contentOf(region);
      // The block stood in a fallback, or in content, that has given way to something else.
      const isGone = (region.boundary as Boundary).dropped && !work.failure;
      if (id === undefined || isGone || shown === removed) continue;
      changes.push({ region, id, removed, shown });
      sent.set(region, shown);
    }
    return changes;
  }

  function print({ region, id, shown }: BlockChange): BlockUpdate {
    const { table } = region.context;
    const markup = shown ? textOf(shown, bracket) : "";
    return table ? [id, markup, table.startTag] : [id, markup];
  }

  return { bracket, takeChanges, print };
}

import type { BlockUpdate } from "../browser/swap/protocol.ts";
import { type Reading, textOf } from "../output/segments.ts";
import type { Printer } from "../values/printer.ts";
import { type Region, removeFallbacks } from "../values/region.ts";
import type { RenderState } from "../values/render-state.ts";
import { marker } from "./swap-script.ts";

/** A region whose content is no longer what the browser has. */
export interface BlockChange {
  region: Region;
  id: number;
  removed: Printer | undefined;
  shown: Printer | undefined;
}

export interface BlockUpdates {
  /** Marks the regions that may change, in markup that is about to be sent. */
  bracket: NonNullable<Reading<Printer>["bracket"]>;
  /** The changes since the last call. It looks only at the regions that have changed. */
  takeChanges(): BlockChange[];
  print(change: BlockChange, omitted: ReadonlySet<Printer> | undefined): BlockUpdate;
}

/** Remembers what one browser was sent for each region. */
export function blockUpdates(render: RenderState): BlockUpdates {
  // Two maps, and not one of object literals, for the reason given at `listOf()`.
  const ids = new Map<Region, number>();
  const sent = new Map<Region, Printer | undefined>();
  const log = (render.changedRegions ??= []);
  let logPosition = log.length;

  function bracket({ region }: Printer): [string, string] | undefined {
    if (!region?.canChange) return undefined;
    const id = ids.size;
    ids.set(region, id);
    sent.set(region, region.shown);
    region.onSent?.();
    return [marker(`${id}`), marker(`/${id}`)];
  }

  function takeChanges(): BlockChange[] {
    // Nothing more will come of a page that was stopped.
    if (render.failure) removeFallbacks(render);
    const changes: BlockChange[] = [];
    while (logPosition < log.length) {
      const region = log[logPosition++]!;
      const id = ids.get(region);
      const removed = sent.get(region);
      const { shown } = region;
      // It stood in a fallback, or in content, that has given way to something else.
      const isGone = region.printer.boundary.dropped && !render.failure;
      if (id === undefined || isGone || shown === removed) continue;
      changes.push({ region, id, removed, shown });
      sent.set(region, shown);
    }
    return changes;
  }

  function print({ region, id, shown }: BlockChange, omitted: ReadonlySet<Printer> | undefined): BlockUpdate {
    const { table } = region.printer.context;
    const markup = shown ? textOf(shown, { bracket, omitted }) : "";
    return table ? [id, markup, table.startTag] : [id, markup];
  }

  return { bracket, takeChanges, print };
}

import { type Bracket, textOf } from "../output/segments.ts";
import type { Boundary } from "./boundary.ts";
import type { Writer } from "../output/writer.ts";
import type { Printer } from "../values/printer.ts";
import { type Region, show } from "./region.ts";
import { marker, scriptString } from "./swap-script.ts";
import type { Work } from "./work.ts";

export interface BlockUpdates {
  /** Marks the blocks that may change, in markup that is about to be sent. */
  bracket: Bracket;
  /** The calls that bring those blocks up to date. */
  changes(): string;
}

/** Remembers what one browser was sent for each `{#await}`. */
export function blockUpdates(work: Work): BlockUpdates {
  const sent = new Map<Region, { id: number; content: Printer | undefined }>();
  let count = 0;

  function contentOf(region: Region): Printer | undefined {
    // Nothing more will come of a page that was stopped, so its fallbacks go.
    if (work.failure && region.block?.waiting) show(region, undefined);
    return region.parts[0] as Printer | undefined;
  }

  function bracket(writer: Writer): [string, string] | undefined {
    const region = writer as Region;
    if (!region.block?.canChange) return undefined;
    const id = count++;
    sent.set(region, { id, content: contentOf(region) });
    return [marker(`${id}`), marker(`/${id}`)];
  }

  function changes(): string {
    let calls = "";
    for (const [region, entry] of sent) {
      const content = contentOf(region);
      const isReplaced = (region.boundary as Boundary).dropped && !work.failure;
      if (isReplaced || !region.block!.canChange) sent.delete(region);
      if (isReplaced || content === entry.content) continue;
      entry.content = content;
      const markup = content ? textOf(content, bracket) : "";
      const { select, impliedBody } = region.surroundings;
      const bodyTag = impliedBody ? `,${scriptString(impliedBody)}` : "";
      calls += `$tidos.swap(${entry.id},${scriptString(select?.(markup) ?? markup)}${bodyTag});`;
    }
    return calls;
  }

  return { bracket, changes };
}

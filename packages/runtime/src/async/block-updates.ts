import { type Bracket, textOf } from "../output/pieces.ts";
import type { Writer } from "../output/writer.ts";
import type { Render } from "../render.ts";
import { type Region, show } from "./region.ts";
import { marker, scriptString } from "./swap-script.ts";

export interface BlockUpdates {
  /** Marks the blocks that may change, in markup that is about to be sent. */
  bracket: Bracket;
  /** The calls that bring those blocks up to date. */
  changes(): string;
}

/** Remembers what one browser was sent for each `{#await}`. */
export function blockUpdates(render: Render): BlockUpdates {
  const sent = new Map<Region, { id: number; content: Writer | undefined }>();
  let count = 0;

  function contentOf(region: Region): Writer | undefined {
    // Nothing more will come of a page that was stopped, so its fallbacks go.
    if (render.failure && region.block?.waiting) show(region, undefined);
    return region.parts[0] as Writer | undefined;
  }

  function bracket(region: Region): [string, string] | undefined {
    if (!region.block?.canChange) return undefined;
    const id = count++;
    sent.set(region, { id, content: contentOf(region) });
    return [marker(`${id}`), marker(`/${id}`)];
  }

  function changes(): string {
    let calls = "";
    for (const [region, entry] of sent) {
      const content = contentOf(region);
      const isReplaced = region.scope.dropped && !render.failure;
      if (isReplaced || !region.block!.canChange) sent.delete(region);
      if (isReplaced || content === entry.content) continue;
      entry.content = content;
      const markup = content ? textOf(content, bracket) : "";
      const { select, impliedBody } = region.context;
      const bodyTag = impliedBody ? `,${scriptString(impliedBody)}` : "";
      calls += `$tidos.swap(${entry.id},${scriptString(select?.(markup) ?? markup)}${bodyTag});`;
    }
    return calls;
  }

  return { bracket, changes };
}

// A browser looks an id up in the whole page, and draws nothing from under `display: none`. So each copy of a file needs
// ids of its own. The first in the document keeps the file's, and each other one puts its place before them.
import { isSegment } from "../../output/segments.ts";
import { nextPlace } from "../../values/ids.ts";
import type { Printer } from "../../values/printer.ts";
import type { RenderState } from "../../values/render-state.ts";
import type { SvgFile } from "./types.ts";

/** Whether a copy is its file's first. With async work before it, that is known only when the page is read. */
export type Rank = "first" | "further" | "open";

class Copies {
  /** The rank of the first copy of each file to be printed. */
  readonly ranks = new Map<SvgFile, Rank>();
  /** The printer of each copy whose rank is open. */
  readonly open = new Map<Printer, SvgFile>();
  /** The first of those for each file, and how many bytes the render had written when they were found. */
  found: { bytes: number; firsts: Map<SvgFile, Printer> } | undefined;
}

const copiesByRender = new WeakMap<RenderState, Copies>();

function copiesIn(render: RenderState): Copies {
  if (!copiesByRender.has(render)) copiesByRender.set(render, new Copies());
  return copiesByRender.get(render)!;
}

export function rankOfNextCopy(out: Printer, file: SvgFile): Rank {
  const { render } = out;
  const isInBlock = out.boundary !== render.boundary;
  // A stream has sent the rest of the page before it knows what a block holds.
  if ((isInBlock && out.context.blocks === "streamed") || render.options.idPrefix != null) return "further";
  const { ranks } = copiesIn(render);
  const earlier = ranks.get(file);
  if (earlier) return earlier === "first" ? "further" : "open";
  const rank = !isInBlock && render.pending === 0 && !out.scope.parent ? "first" : "open";
  ranks.set(file, rank);
  return rank;
}

/** What a further copy puts before each id. It has only word characters, since a hyphen means something in `begin`. */
export function nextCopyPrefix(out: Printer): string {
  const given = out.render.options.idPrefix?.replace(/\W/g, (character) => `_${character.charCodeAt(0)}`);
  return `t${given ? `${given}_` : ""}${nextPlace(out.scope)}_`;
}

/** Notes the printer of a copy whose rank is open. The result says, once the page is read, whether that is the first. */
export function openRank(copy: Printer, file: SvgFile): () => boolean {
  const { root, quota } = copy.render;
  const copies = copiesIn(copy.render);
  copies.open.set(copy, file);
  return () => {
    if (copies.found?.bytes !== quota.used) copies.found = { bytes: quota.used, firsts: findFirsts(root, copies.open) };
    return copies.found.firsts.get(file) === copy;
  };
}

/** Async components nest to any depth, so it is a loop. */
function findFirsts(root: Printer, open: ReadonlyMap<Printer, SvgFile>): Map<SvgFile, Printer> {
  const firsts = new Map<SvgFile, Printer>();
  const stack = [root];
  for (let printer = stack.pop(); printer; printer = stack.pop()) {
    const file = open.get(printer);
    if (file && !firsts.has(file)) firsts.set(file, printer);
    for (const part of printer.parts.toReversed()) if (!isSegment(part)) stack.push(part);
  }
  return firsts;
}

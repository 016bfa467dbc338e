import type { Span } from "#compiler";
import type { Mapping } from "./writer.ts";

/** Text that takes the place of a span of the source. Lists of patches are in the source's order. */
export interface Patch extends Span {
  text: string;
}

/** A stretch of the patched text that the patches left alone. */
interface Kept extends Span {
  /** What to add to an offset here, to get the one in the source. */
  shift: number;
}

export function applyPatches(source: string, patches: Patch[]): string {
  let text = "";
  let position = 0;
  for (const patch of patches) {
    text += source.slice(position, patch.start) + patch.text;
    position = Math.max(position, patch.end);
  }
  return text + source.slice(position);
}

/** Turns an offset in the patched text into one in the source. */
export function sourceOffset(patches: Patch[], offset: number): number {
  const { end, shift } = keptStretches(patches).findLast(({ start }) => start <= offset)!;
  return Math.min(offset, end) + shift;
}

/** How many of the patches end at or before an offset in the patched text. */
export function countBefore(patches: Patch[], offset: number): number {
  return keptStretches(patches).findLastIndex(({ start }) => start <= offset);
}

/** Turns mappings to the patched text into mappings to the source. */
export function unpatch(mappings: Mapping[], patches: Patch[]): Mapping[] {
  const stretches = keptStretches(patches);
  return mappings.flatMap(({ kind, source, virtual }): Mapping[] => {
    if (kind !== "copy" && kind !== "key" && kind !== "completion") {
      return [
        {
          kind,
          virtual,
          source: { start: sourceOffset(patches, source.start), end: sourceOffset(patches, source.end) },
        },
      ];
    }
    return stretches.flatMap((kept) => {
      const start = Math.max(source.start, kept.start);
      const end = Math.min(source.end, kept.end);
      const moved = (distance: number): Span => ({ start: start + distance, end: end + distance });
      const isPoint = source.start === source.end;
      return start < end || (isPoint && start === end)
        ? { kind, source: moved(kept.shift), virtual: moved(virtual.start - source.start) }
        : [];
    });
  });
}

function keptStretches(patches: Patch[]): Kept[] {
  const stretches: Kept[] = [];
  let position = 0;
  let start = 0;
  for (const patch of patches) {
    const end = start + Math.max(0, patch.start - position);
    stretches.push({ start, end, shift: position - start });
    start = end + patch.text.length;
    position = Math.max(position, patch.end);
  }
  return [...stretches, { start, end: Infinity, shift: position - start }];
}

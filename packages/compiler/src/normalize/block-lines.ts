import type { Span } from "../nodes.ts";

/** How much to cut from the text that starts, or ends, at an offset. */
export interface Cuts {
  atStart: Map<number, number>;
  atEnd: Map<number, number>;
}

const isIndent = (character: string | undefined): boolean => character === " " || character === "\t";

/** Finds the whitespace to remove, so that a line with only block tags leaves no blank line. */
export function blockLineCuts(text: string, tags: readonly Span[]): Cuts {
  const cuts: Cuts = { atStart: new Map(), atEnd: new Map() };
  for (let first = 0, last = 0; first < tags.length; first = ++last) {
    let start = tags[first]!.start;
    while (isIndent(text[start - 1])) start--;
    let end = tags[last]!.end;
    for (;;) {
      while (isIndent(text[end])) end++;
      if (tags[last + 1]?.start !== end) break;
      end = tags[++last]!.end;
    }
    if ((start > 0 && text[start - 1] !== "\n") || (end < text.length && text[end] !== "\n")) continue;
    cuts.atEnd.set(tags[first]!.start, tags[first]!.start - start);
    for (let index = first; index <= last; index++) {
      cuts.atStart.set(tags[index]!.end, (index < last ? tags[index + 1]!.start : end + 1) - tags[index]!.end);
    }
  }
  return cuts;
}

import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { unhandled } from "#compiler";
import { asWritten } from "./embed.ts";
import { type Gap, hasBlankLine, hasLineBreak } from "./outline.ts";

const { hardline, line, softline } = builders;

export const blankLine: Doc = [hardline, hardline];

/** Whether the printer chooses between a line break and none. */
export function isBreakable({ spacing }: Gap): boolean {
  return spacing === "free" || spacing === "trimmed" || spacing === "space";
}

/** A gap as its spacing allows, on one line if its group fits on one. */
export function printGap(gap: Gap): Doc {
  switch (gap.spacing) {
    case "free":
    case "trimmed":
      return softline;
    case "space":
      return line;
    case "tight":
      return "";
    case "fixed":
      if (hasLineBreak(gap)) return hasBlankLine(gap) ? blankLine : hardline;
      return gap.source && " ";
    case "verbatim":
      return asWritten(gap.source);
    default:
      return unhandled(gap.spacing);
  }
}

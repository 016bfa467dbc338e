import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { PrintContext } from "./context.ts";
import { type Block, type Gap, hasBlankLine, hasLineBreak, isSequence, type Sequence, type Tagged } from "./outline.ts";
import { printChildren } from "./print-children.ts";
import { blankLine, isBreakable, printGap } from "./print-gap.ts";
import { printPreserved } from "./print-preserved.ts";

const { breakParent, group, hardline, indent, line } = builders;

interface PrintedSection {
  tag: Doc;
  content: Sequence;
}

function innerGaps({ content: { gaps } }: PrintedSection): Gap[] {
  return [gaps[0]!, gaps.at(-1)!];
}

/** A section gets lines of its own only if both of its ends can break. Otherwise no new break is made in it. */
function gapPrinter(gaps: Gap[]): (gap: Gap) => Doc {
  const canSpread = gaps.every((gap) => isBreakable(gap) || hasLineBreak(gap));
  return (gap) => (canSpread || gap.source !== "" ? printGap(gap) : "");
}

/** As with an object in JavaScript, a block that is written over several lines stays so. */
function staysSpread(gaps: Gap[]): Doc {
  return gaps.some(hasLineBreak) ? breakParent : "";
}

function printSections(sections: PrintedSection[], closingTag: Doc, context: PrintContext): Doc {
  const parts = sections.map((section) => {
    const { tag, content } = section;
    const print = gapPrinter(innerGaps(section));
    const body = content.items.length > 0 ? indent([print(content.gaps[0]!), printChildren(content, context)]) : "";
    return [tag, body, print(content.gaps.at(-1)!)];
  });
  return group([staysSpread(sections.flatMap(innerGaps)), parts, closingTag]);
}

/** Each arm starts a line, and its content may stay on that line. */
function printMatch(sections: PrintedSection[], closingTag: Doc, context: PrintContext): Doc {
  const ends = sections.map(({ content }) => content.gaps.at(-1)!);
  const canSpread = ends.every((gap) => isBreakable(gap) || hasLineBreak(gap));
  const printEnd = (gap: Gap, isLast: boolean): Doc => {
    if (!isBreakable(gap)) return printGap(gap);
    if (!canSpread && !hasLineBreak(gap)) return gap.spacing === "space" ? " " : "";
    return hasBlankLine(gap) && !isLast ? blankLine : hardline;
  };
  const printLead = (gap: Gap): Doc => {
    if (isBreakable(gap) && hasLineBreak(gap)) return hardline;
    return gap.spacing === "free" && gap.source !== "" ? line : printGap(gap);
  };
  const [opening, ...arms] = sections.map(({ content }) =>
    content.items.length > 0 ? [printLead(content.gaps[0]!), printChildren(content, context)] : "",
  );
  const printedArms = arms.map((arm, index) => [
    printEnd(ends[index]!, index === 0),
    group([sections[index + 1]!.tag, indent(arm)]),
  ]);
  return group([sections[0]!.tag, indent([opening!, printedArms]), printEnd(ends.at(-1)!, true), closingTag]);
}

export function printBlock({ node, sections, closingTag }: Block, context: PrintContext): Doc {
  const { embedder } = context;
  const printed = sections.map(({ tag, content }) => ({ tag: embedder.braces(tag), content }));
  return (node.type === "MatchBlock" ? printMatch : printSections)(printed, embedder.braces(closingTag), context);
}

/** `<>…</>` */
export function printFragment({ content }: Tagged, context: PrintContext): Doc {
  if (!isSequence(content)) return ["<>", printPreserved(content, context), "</>"];
  return printSections([{ tag: "<>", content }], "</>", context);
}

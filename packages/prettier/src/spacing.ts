// Decides what may be printed for each gap, so that the page reads as it did. See ../README.md.
import {
  isLoop,
  choosesSlots,
  htmlName,
  isContent,
  isDeclaration,
  keepsStyle,
  type Node,
  tableChildren,
  unhandled,
} from "#compiler";
import {
  type Block,
  type Gap,
  hasBlankLine,
  hasLineBreak,
  isSequence,
  type Item,
  type Outline,
  type Sequence,
  type Tagged,
} from "./outline.ts";

/** When the compiler drops a gap's whitespace. */
type Trim = "always" | "with a line break" | "never";

interface Context {
  start: Trim;
  end: Trim;
  /** Among the parts of a table, in the head, and in a block that only chooses slots. */
  dropsBlanks: boolean;
  /** Whether a `<style>` stays where it is. */
  keepsStyles: boolean;
  /** Whether the items are printed with indentation. */
  isIndented: boolean;
}

/** Before a `{`, these would start a tag or a raw value. */
const opensWithBrace = /(?:<\/?|@html|@slot)$/;
/** At the start of a line, these may be taken for a frontmatter fence. */
const fenceLike = /^(?:---|—)/;
/** Browsers may drop a line break between two of these, where they keep a space. */
const wide = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u30ff\\uff00-\\uffef]";
const endsWide = new RegExp(`${wide}$`, "u");
const startsWide = new RegExp(`^${wide}`, "u");

function strongest(first: Trim, second: Trim): Trim {
  return first === "always" || second === "never" ? first : second;
}

/** An `{#if}` or a `{#match}` with nothing in it but named slots. */
function onlyChoosesSlots(node: Node): boolean {
  return choosesSlots(node) && !isContent(node);
}

/** Whether the compiler looks past the node for the ends of a list, as it leaves nothing where it stands. */
function leavesNothing(node: Node, keepsStyles: boolean): boolean {
  const name = htmlName(node);
  if (name) return name === "head" || (name === "style" && !keepsStyles);
  if (onlyChoosesSlots(node)) return true;
  return isDeclaration(node) || node.type === "SlotBlock" || node.type === "Doctype";
}

function isOutput(item: Item, { keepsStyles }: Context): boolean {
  if (item.kind === "comment") return item.syntax === "html";
  return "node" in item ? !leavesNothing(item.node, keepsStyles) : item.kind !== "declaration";
}

/** All that can be reached from `starts`, those included. */
function reach(starts: Gap[], next: (gap: Gap) => Gap[] | undefined): Set<Gap> {
  const reached = new Set(starts);
  for (const gap of reached) for (const other of next(gap) ?? []) reached.add(other);
  return reached;
}

function append(map: Map<Gap, Gap[]>, key: Gap, value: Gap): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** A graph of the gaps. An edge joins two that can be neighbours in the output, with no box between them. */
class GapGraph {
  readonly successors = new Map<Gap, Gap[]>();
  readonly predecessors = new Map<Gap, Gap[]>();
  readonly afterInline: Gap[] = [];
  readonly beforeInline: Gap[] = [];
  readonly trims = new Map<Gap, Trim>();
  /** Gaps that stay as they are, because of the text beside them. */
  readonly pinned = new Map<Gap, "fixed" | "verbatim">();
  /** The gaps before a word, with whether that word will be indented. */
  readonly beforeWord = new Map<Gap, boolean>();

  addInlineEnds({ gaps }: Sequence): void {
    this.afterInline.push(gaps[0]!);
    this.beforeInline.push(gaps.at(-1)!);
  }

  addSequence({ items, gaps }: Sequence, context: Context): void {
    const first = items.findIndex((item) => isOutput(item, context));
    const last = items.findLastIndex((item) => isOutput(item, context));
    for (const [index, gap] of gaps.entries()) {
      const start = first < 0 || index <= first ? context.start : "never";
      const isDropped = context.dropsBlanks && items[index - 1]?.kind !== "word" && items[index]?.kind !== "word";
      const trim = isDropped ? "always" : strongest(start, index > last ? context.end : "never");
      if (trim !== "never") this.trims.set(gap, trim);
      const item = items[index];
      if (!item) break;
      const inner = { ...context, start, end: index >= last ? context.end : "never" };
      this.#addItem(item, gap, gaps[index + 1]!, inner);
      if (item.kind === "word") this.#pinBesideWord(item.text, items[index + 1], gap, gaps[index + 1]!, context);
    }
  }

  #link(from: Gap, to: Gap): void {
    append(this.successors, from, to);
    append(this.predecessors, to, from);
  }

  #addBox(outer: "block" | "inline" | "none", before: Gap, after: Gap): void {
    if (outer === "none") this.#link(before, after);
    if (outer !== "inline") return;
    this.beforeInline.push(before);
    this.afterInline.push(after);
  }

  #pinBesideWord(text: string, next: Item | undefined, before: Gap, after: Gap, context: Context): void {
    this.beforeWord.set(before, context.isIndented);
    const isBetweenWide = next?.kind === "word" && endsWide.test(text.slice(-2)) && startsWide.test(next.text);
    if (isBetweenWide || opensWithBrace.test(text.slice(-5))) this.pinned.set(after, "fixed");
    if (!context.isIndented && fenceLike.test(text)) this.pinned.set(before, "verbatim").set(after, "verbatim");
  }

  #addItem(item: Item, before: Gap, after: Gap, context: Context): void {
    switch (item.kind) {
      case "word":
      case "value":
        return this.#addBox("inline", before, after);
      case "comment":
      case "declaration":
        return this.#link(before, after);
      case "ignored":
        if (after.followsTag) this.pinned.set(before, "fixed").set(after, "fixed");
        return this.#addBox(item.outer, before, after);
      case "tagged":
        return this.#addTagged(item, before, after, context);
      case "block":
        return this.#addBlock(item, before, after, context);
      default:
        return unhandled(item);
    }
  }

  #addTagged({ node, display, content }: Tagged, before: Gap, after: Gap, context: Context): void {
    if (node.type === "Fragment" && isSequence(content)) {
      this.#link(before, content.gaps[0]!);
      this.#link(content.gaps.at(-1)!, after);
      return this.addSequence(content, insideBlock(context));
    }
    this.#addBox(display.outer, before, after);
    if (!isSequence(content)) return;
    if (display.inner === "inline") this.addInlineEnds(content);
    const name = htmlName(node) ?? "";
    const trim = node.type === "Component" ? "with a line break" : "never";
    this.addSequence(content, {
      start: trim,
      end: trim,
      dropsBlanks: name === "head" || tableChildren.has(name),
      keepsStyles: context.keepsStyles || keepsStyle(node),
      isIndented: true,
    });
  }

  #addBlock({ node, sections }: Block, before: Gap, after: Gap, context: Context): void {
    if (node.type === "SlotBlock" || node.type === "SnippetBlock") {
      const { content } = sections[0]!;
      const trim = "with a line break";
      this.#link(before, after);
      this.addInlineEnds(content);
      return this.addSequence(content, { ...context, start: trim, end: trim, dropsBlanks: false, isIndented: true });
    }
    const inner = insideBlock(isLoop(node) ? { ...context, start: "never", end: "never" } : context);
    inner.dropsBlanks ||= onlyChoosesSlots(node);
    for (const { content } of node.type === "MatchBlock" ? sections.slice(1) : sections) {
      this.#link(before, content.gaps[0]!);
      this.#link(content.gaps.at(-1)!, after);
      this.addSequence(content, inner);
    }
    const { gaps } = sections[0]!.content;
    if (isLoop(node)) this.#link(gaps.at(-1)!, gaps[0]!);
    // Its `{:pending}` and its `{:catch}` come after the rows.
    if (node.type === "ForAwaitBlock")
      for (const { content } of sections.slice(1)) this.#link(gaps.at(-1)!, content.gaps[0]!);
    if (mayRenderNothing(node)) this.#link(before, after);
  }
}

/** The ends of a block's content are trimmed where the block's own are, but only of line breaks. */
function insideBlock(context: Context): Context {
  const inherit = (trim: Trim): Trim => (trim === "never" ? trim : "with a line break");
  return { ...context, start: inherit(context.start), end: inherit(context.end), isIndented: true };
}

function mayRenderNothing(node: Block["node"]): boolean {
  if (node.type === "IfBlock") return node.branches.at(-1)!.test !== null;
  return node.type === "ForBlock" ? node.empty === null : node.type !== "MatchBlock";
}

/** The gaps before, between and after each run of adjacent block tags, and each other gap by itself. */
function runsOf(gaps: Gap[]): Gap[][] {
  const runs: Gap[][] = [];
  for (const gap of gaps) {
    if (gap.followsTag) runs.at(-1)!.push(gap);
    else runs.push([gap]);
  }
  return runs;
}

/** Sets the `spacing` of each gap of an HTML file. */
export function decideSpacing({ content, gaps }: Outline): void {
  if (!isSequence(content)) return;
  const graph = new GapGraph();
  // Unless it is a whole document, the markup may be rendered in the middle of a line.
  if (!content.items.some((item) => item.kind === "comment" && /^<!doctype\s+html/i.test(item.text))) {
    graph.addInlineEnds(content);
  }
  const root = { start: "always", end: "always", dropsBlanks: false, keepsStyles: false, isIndented: false } as const;
  graph.addSequence(content, root);

  const afterInline = reach(graph.afterInline, (gap) => graph.successors.get(gap));
  const beforeInline = reach(graph.beforeInline, (gap) => graph.predecessors.get(gap));
  const isFree = (gap: Gap): boolean =>
    graph.trims.get(gap) === "always" || !afterInline.has(gap) || !beforeInline.has(gap);
  const rendersSpace = (gap: Gap): boolean =>
    gap.source !== "" && !gap.followsTag && !isFree(gap) && !(graph.trims.has(gap) && hasLineBreak(gap));
  // Any other gap comes after a space on every path, and so collapses into that.
  const exposed = reach(graph.afterInline, (gap) => (rendersSpace(gap) ? undefined : graph.successors.get(gap)));

  const spacingOf = (gap: Gap): Gap["spacing"] => {
    if (isFree(gap)) return "free";
    if (graph.trims.has(gap)) return gap.source === "" || hasLineBreak(gap) || !exposed.has(gap) ? "trimmed" : "fixed";
    if (gap.source === "") return "tight";
    return gap.followsTag && exposed.has(gap) ? "fixed" : "space";
  };
  for (const run of runsOf(gaps)) {
    const spacings = run.map((gap) => graph.pinned.get(gap) ?? spacingOf(gap));
    // Whether whitespace after a tag renders depends on all of its line, so no line break of the run may move.
    const staysPut = run.some((gap, index) => gap.followsTag && /^(fixed|verbatim)$/.test(spacings[index]!));
    for (const [index, gap] of run.entries()) {
      const spacing = spacings[index]!;
      gap.spacing = staysPut && spacing !== "verbatim" && spacing !== "tight" ? "fixed" : spacing;
      // After a line of tags, the line break goes, and only a word's indentation is left to render.
      const indents = graph.beforeWord.get(gap);
      const isSensitive = spacing === "fixed" && gap.followsTagLine && indents !== undefined && !hasBlankLine(gap);
      if (isSensitive && indents === gap.source.endsWith("\n")) gap.spacing = "verbatim";
    }
  }
}

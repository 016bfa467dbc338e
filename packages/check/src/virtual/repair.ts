import { CompileError, parse, SourceFile, type Span } from "#compiler";
import { applyPatches, countBefore, type Patch, sourceOffset } from "./patches.ts";

/** A source that parses, and how it differs from the one that was written. */
export interface Repaired {
  text: string;
  tree: ReturnType<typeof parse>;
  patches: Patch[];
}

/** Where in the source parsing fails. */
interface ParseFailure {
  offset: number;
  /** The patches, with the compiler's own fix for the error among them, such as a missing end tag. */
  fixed: Patch[] | undefined;
}

/** Each try parses the whole file, so this bounds the time that a keystroke can take. */
const charactersToParse = 1_000_000;

// What may complete a half-typed tag or expression. The space keeps the placeholder `_` out of the word being completed.
const endings = [" _", " _}", "}", " _)", ")", " _)}", ")}", " _]", " _} />", "} />", " />", ">", '"', '" />'];

/** Finishes what is half typed, so that the rest of the file keeps its types and the editor can complete. */
export function repair(source: string, filename: string): Repaired | undefined {
  let tries = Math.ceil(charactersToParse / (source.length + 1000));
  let patches: Patch[] = [];
  let state = attempt(source, patches, filename);

  const advance = ({ offset, fixed }: ParseFailure): Repaired | ParseFailure | undefined => {
    for (const tried of fixed ? [fixed] : guesses(source, offset, patches)) {
      if (tries-- <= 0) break;
      const next = attempt(source, tried, filename);
      // An error on a later line is another mistake.
      if (fixed || "tree" in next || next.fixed || next.offset > lineAround(source, offset).end) {
        patches = tried;
        return next;
      }
    }
    return undefined;
  };

  while (!("tree" in state)) {
    const next = advance(state);
    if (!next) return frontmatterAlone(source, patches, filename);
    state = next;
  }
  return state;
}

function attempt(source: string, patches: Patch[], filename: string): Repaired | ParseFailure {
  const sorted = patches.toSorted((first, second) => first.start - second.start);
  const text = applyPatches(source, sorted);
  try {
    return { text, tree: parse(text, { filename }), patches: sorted };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const position = { line: error.line - 1, column: error.column - 1 };
    const inText = new SourceFile(filename, text).offsetAt(position);
    const offset = sourceOffset(sorted, inText);
    const { fix } = error;
    if (!fix || !("insert" in fix)) return { offset, fixed: undefined };
    const start = fix.at === "error" ? offset : source.length;
    // The error may be at a tag that an earlier fix has added, and then this one goes before that.
    const index = fix.at === "error" ? countBefore(sorted, inText) : sorted.length;
    return { offset, fixed: sorted.toSpliced(index, 0, { start, end: start, text: fix.insert }) };
  }
}

function* guesses(source: string, offset: number, patches: Patch[]): Iterable<Patch[]> {
  for (const patch of candidates(source, offset)) yield [...patches, patch];
}

/** Endings at each place where the typing may have stopped, and as a last resort the removal of the line. */
function* candidates(source: string, offset: number): Iterable<Patch> {
  const line = lineAround(source, offset);
  const lastWord = source.slice(0, offset).trimEnd().length;
  const brace = Math.max(0, source.lastIndexOf("{", offset));
  const from = Math.min(brace, lineAround(source, lastWord).start);
  const danglingDots = [...source.slice(from, line.end).matchAll(/(?<=[\w$)\]?!]\.)(?![\w$.])/g)];
  const dots = danglingDots.map(({ index }) => from + index).reverse();
  const nextTag = source.indexOf("<", brace);
  for (const start of new Set([...dots.slice(0, 3), lastWord, offset, nextTag < 0 ? offset : nextTag, line.end])) {
    for (const text of endings) yield { start, end: start, text };
  }
  yield { ...line, text: "" };
}

/** Without the markup, the component's callers still see its props. */
function frontmatterAlone(source: string, patches: Patch[], filename: string): Repaired | undefined {
  for (const { index } of [...source.matchAll(/^---/gm)].slice(1, 5)) {
    const start = index + 3;
    const kept = patches.filter(({ end }) => end < start);
    const result = attempt(source, [...kept, { start, end: source.length, text: "" }], filename);
    if ("tree" in result) return result;
  }
  return undefined;
}

function lineAround(source: string, offset: number): Span {
  const start = offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;
  const length = source.slice(offset).search(/[\r\n]/);
  return { start, end: length < 0 ? source.length : offset + length };
}

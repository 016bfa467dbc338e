import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { SourceFile } from "../source-file.ts";
import { type Layout, originOf } from "./js.ts";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function toMap(lines: SourceMapSegment[][], source: SourceFile): SourceMap {
  return { version: 3, sources: [source.filename], sourcesContent: [source.text], names: [], mappings: encode(lines) };
}

function segment(column: number, source: SourceFile, origin: number): SourceMapSegment {
  const position = source.positionAt(origin);
  return [column, 0, position.line, position.column];
}

/** For each line of laid-out code, a segment for each token that was copied from the source. */
export function mapLayout({ code, copies, starts }: Layout, source: SourceFile): SourceMapSegment[][] {
  const generated = new SourceFile("", code);
  const lines = generated.lineStarts.map((): SourceMapSegment[] => []);
  const token = /(?:[\w$]+|[^])\s*/y;
  for (const [index, { origin, text }] of copies.entries()) {
    token.lastIndex = 0;
    do {
      const { line, column } = generated.positionAt(starts[index]! + token.lastIndex);
      lines[line]!.push(segment(column, source, origin + token.lastIndex));
    } while (token.test(text) && token.lastIndex < text.length);
  }
  return lines;
}

/** Chains two maps: a tool's `mappings` from its output to the laid-out code, and the layout's to the source. */
export function composeMap(mappings: string, layout: Layout, source: SourceFile): SourceMapSegment[][] {
  const lineStarts = [0];
  for (const lineEnd = /\r\n?|[\n\u2028\u2029]/g; lineEnd.test(layout.code); ) lineStarts.push(lineEnd.lastIndex);
  return decode(mappings).map((segments) => {
    const composed: SourceMapSegment[] = [];
    let previous: number | undefined;
    for (const { 0: column, 2: line = 0, 3: from = 0 } of segments as number[][]) {
      const origin = originOf(layout, lineStarts[line]! + from);
      if (origin !== undefined && origin !== previous) composed.push(segment(column!, source, origin));
      previous = origin;
    }
    return composed;
  });
}

import { codec } from "./codec.ts";
import type { Segment, Writer } from "./writer.ts";

/** What one reading of a tree of writers adds to it, or leaves out. The tree itself does not change. */
export interface Reading<Node> {
  readonly omitted?: ReadonlySet<Node> | undefined;
  /** Gives the markers to put around a writer's output, if a stream has to find it again. */
  readonly bracket?: (writer: Node) => [string, string] | undefined;
}

/** Not `instanceof`: a server may hold two copies of this runtime. */
export function isSegment<Other extends object>(part: Segment | Other): part is Segment {
  return typeof part === "string" || !("parts" in part);
}

/** Adds what `root` and the writers in it hold to `segments`. Async components nest to any depth, so it is a loop. */
export function gather<Node extends Writer>(root: Node, segments: Segment[], reading?: Reading<Node>): Segment[] {
  /** What is left to do, the next last. A function ends a writer. */
  const stack: (Segment | Node | (() => void))[] = [root];
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next === "function") next();
    else if (isSegment(next)) segments.push(next);
    else if (!reading?.omitted?.has(next)) {
      const { parts, transform } = next;
      const markers = reading?.bracket?.(next);
      if (markers) {
        segments.push(markers[0]);
        stack.push(markers[1]);
      }
      if (transform) stack.push(rewriteFromHere(segments, transform));
      if (parts.length === 1 && isSegment(parts[0]!)) segments.push(parts[0]);
      else for (let index = parts.length - 1; index >= 0; index--) stack.push(parts[index]!);
    }
  }
  return segments;
}

function rewriteFromHere(segments: Segment[], transform: (markup: string) => string): () => void {
  const start = segments.length;
  return () => segments.push(transform(joinText(segments.splice(start))));
}

export function textOf<Node extends Writer>(writer: Node, reading?: Reading<Node>): string {
  return joinText(gather(writer, [], reading));
}

export function joinText(segments: Segment[]): string {
  let text = "";
  for (const segment of segments) text += typeof segment === "string" ? segment : codec.decodeStored(segment);
  return text;
}

export function byteLength(segments: Segment[]): number {
  let length = 0;
  for (const segment of segments) length += typeof segment === "string" ? codec.byteLength(segment) : segment.length;
  return length;
}

export function joinBytes(segments: Segment[]): Uint8Array<ArrayBuffer> {
  const bytes = codec.allocate(byteLength(segments));
  let offset = 0;
  for (const segment of segments) {
    if (typeof segment !== "string") {
      codec.restore(segment, bytes, offset);
      offset += segment.length;
    } else if (segment) offset += codec.write(segment, bytes, offset);
  }
  return bytes;
}

import { codec } from "./codec.ts";
import { type Segment, Writer } from "./writer.ts";

/** Gives the markers to put around a writer's output, if a stream has to find it again. */
export type Bracket = (writer: Writer) => [string, string] | undefined;

/** Adds what `writer` and those in it hold to `segments`. */
export function gather(writer: Writer, segments: Segment[], bracket?: Bracket): Segment[] {
  const markers = bracket?.(writer);
  if (markers) segments.push(markers[0]);
  const target = writer.transform ? [] : segments;
  for (const part of writer.parts) {
    if (!(part instanceof Writer)) target.push(part);
    else gather(part, target, bracket);
  }
  if (writer.transform) segments.push(writer.transform(joinText(target)));
  if (markers) segments.push(markers[1]);
  return segments;
}

export function textOf(writer: Writer, bracket?: Bracket): string {
  return joinText(gather(writer, [], bracket));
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

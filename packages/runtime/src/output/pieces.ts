import { codec } from "./codec.ts";
import type { Piece, Writer } from "./writer.ts";

/** Gives the comments to put around a writer's output, if a stream has to find it again. */
export type Bracket = (writer: Writer) => [string, string] | undefined;

/** Adds what `writer` and those in it hold to `pieces`. */
export function gather(writer: Writer, pieces: Piece[], bracket?: Bracket): Piece[] {
  const comments = bracket?.(writer);
  if (comments) pieces.push(comments[0]);
  const target = writer.transform ? [] : pieces;
  for (const part of writer.parts) {
    if (typeof part === "string" || "length" in part) target.push(part);
    else gather(part, target, bracket);
  }
  if (writer.transform) pieces.push(writer.transform(joinText(target)));
  if (comments) pieces.push(comments[1]);
  return pieces;
}

export function textOf(writer: Writer, bracket?: Bracket): string {
  return joinText(gather(writer, [], bracket));
}

/** Each piece ends at a whole character, so each decodes alone. */
export function joinText(pieces: Piece[]): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : codec.decodeStored(piece);
  return text;
}

export function byteLength(pieces: Piece[]): number {
  let length = 0;
  for (const piece of pieces) length += typeof piece === "string" ? codec.byteLength(piece) : piece.length;
  return length;
}

export function joinBytes(pieces: Piece[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(byteLength(pieces));
  let offset = 0;
  for (const piece of pieces) {
    if (typeof piece !== "string") {
      codec.restore(piece, bytes, offset);
      offset += piece.length;
    } else if (piece) offset += codec.write(piece, bytes, offset);
  }
  return bytes;
}

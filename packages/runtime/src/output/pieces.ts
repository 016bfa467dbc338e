import { decode, encoder } from "./buffer.ts";
import type { Piece, Writer } from "./writer.ts";

/** Gives the comments to put around a writer's output, if a stream has to find it again. */
export type Bracket = (writer: Writer) => [string, string] | undefined;

/** Adds what `writer` and those in it hold to `pieces`. */
export function gather(writer: Writer, pieces: Piece[], bracket?: Bracket): Piece[] {
  const comments = bracket?.(writer);
  if (comments) pieces.push(comments[0]);
  const target = writer.transform ? [] : pieces;
  for (const part of writer.parts) {
    if (typeof part === "string" || part instanceof Uint8Array) target.push(part);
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
  for (const piece of pieces) text += typeof piece === "string" ? piece : decode(piece);
  return text;
}

export function joinBytes(pieces: Piece[]): Uint8Array<ArrayBuffer> {
  const encoded = pieces.map((piece) => (typeof piece === "string" ? encoder.encode(piece) : piece));
  const bytes = new Uint8Array(encoded.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of encoded) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

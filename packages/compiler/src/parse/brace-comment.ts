import type { BraceComment } from "../nodes.ts";
import { skipComments } from "./code.ts";
import type { Parser } from "./parser.ts";

const commentText = /\/\*([^]*?)\*\/|\/\/([^\n\r]*)/g;

/** Reads braces that hold only comments, if the `{` at `start` opens such a pair. */
export function readBraceComment(parser: Parser, start: number, inTag: boolean): BraceComment | undefined {
  const closer = skipComments(parser, start + 1);
  if (parser.text[closer] !== "}") return undefined;
  const found = [...parser.text.slice(start + 1, closer).matchAll(commentText)];
  if (found.length === 0) return undefined;
  parser.offset = closer + 1;
  const value = found.map(([, block, line]) => block ?? line).join("\n");
  const comment = { ...parser.since(start), value, inTag };
  parser.comments.push(comment);
  return comment;
}

import { isBlank } from "../html/whitespace.ts";
import { htmlName } from "../tree.ts";
import { append, closeEndedBy } from "./nesting.ts";
import type { Parser } from "./parser.ts";

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Adds the text that was read from `start` up to the current offset. */
export function appendText(parser: Parser, value: string, start: number, verbatim: boolean): void {
  if (htmlName(parser.top.node) === "head" && !isBlank(value)) closeEndedBy(parser, "#text", start);
  if (value) append(parser, { type: "Text", start, end: parser.offset, value: withLineFeeds(value), verbatim });
}

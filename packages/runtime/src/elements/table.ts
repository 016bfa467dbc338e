import { nextTag } from "../html/tokenizer.ts";
import { filter } from "../values/filter.ts";
import type { Body, Printer } from "../values/printer.ts";

/** Where the first row that is in no section starts, with the comments before it, or -1. */
function startOfLooseRows(markup: string): number {
  let depth = 0;
  let start = -1;
  for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) {
    if (start < 0) start = tag.start;
    if (depth === 0 && tag.name === "tr") return start;
    if (depth === 0 && tag.name === "tbody") break;
    if (/^\/?(caption|thead|tfoot|template)$/.test(tag.name)) depth += tag.name[0] === "/" ? -1 : 1;
    if (tag.name !== "!") start = -1;
  }
  return -1;
}

/** Writes out the `<tbody>` that a browser would add around rendered rows, so that it can carry the file's class. */
export function impliedBody(out: Printer, startTag: string, body: Body): void {
  const wrapRows = (markup: string): string => {
    const start = startOfLooseRows(markup);
    if (start < 0) return markup;
    // A later section ends it, and its end tag may be left out.
    const endTag = /<t(body|foot|head)/i.test(markup.slice(start)) ? "" : "</tbody>";
    return markup.slice(0, start) + startTag + markup.slice(start) + endTag;
  };
  filter(out, body, wrapRows, { ...out.surroundings, impliedBody: startTag });
}

// The `<tbody>` that a browser would add around rows from components, written out so that it can carry the file's class.
// Rows and sections announce themselves. Async ones do so out of order, so each leaves a hole that is filled when the
// output is read, which is in document order.
import type { Body, Printer } from "../values/printer.ts";
import type { OpenTable } from "../values/render-context.ts";

function printWhenRead(out: Printer, read: () => string): void {
  const hole = out.fork();
  hole.transform = read;
  out.embed(hole);
}

/** A `<table>` whose content may hold rows that are in no section. */
export function impliedBody(out: Printer, startTag: string, body: Body): void {
  // A streamed block is read again on its own, when the table has ended. The browser's script places its rows.
  let state: "before rows" | "in body" | "ended" = "ended";
  let depth = 0;

  function meet(tag: string): string {
    if (tag === "tr") {
      if (state !== "before rows" || depth > 0) return "";
      state = "in body";
      return startTag;
    }
    // A later section ends the body, whose end tag may then be left out.
    if (state === "in body" ? /^t(head|body|foot)$/.test(tag) : tag === "tbody" && depth === 0) state = "ended";
    else if (tag !== "tbody") depth += tag.startsWith("/") ? -1 : 1;
    return "";
  }

  printWhenRead(out, () => {
    state = "before rows";
    depth = 0;
    return "";
  });
  const { context } = out;
  const table: OpenTable = { startTag, meet, lastWithRow: undefined };
  out.context = { ...context, table };
  body(out);
  out.context = context;
  printWhenRead(out, () => {
    const endTag = state === "in body" ? "</tbody>" : "";
    state = "ended";
    return endTag;
  });
}

/** Comes before a tag for which `shapesTable` holds, if that may stand directly in a table. */
export function tableTag(out: Printer, tag: string): void {
  const { table } = out.context;
  // Of a run of rows, only the first can open the body.
  if (!table || (tag === "tr" && table.lastWithRow === out)) return;
  table.lastWithRow = tag === "tr" ? out : undefined;
  printWhenRead(out, () => table.meet(tag));
}

// Orders chosen fragments so that a browser keeps their elements. They hold the markup of any component and of `raw()`,
// so only their output can tell what they start with.
import { tableTag } from "../elements/table.ts";
import { parsesAsTemplate, shapesTable } from "../html/elements.ts";
import { decidesNothing, isLostAfterTablePart, tableLevel } from "../html/fragment-parsing.ts";
import { nextTag } from "../html/tokenizer.ts";
import { textOf } from "../output/segments.ts";
import type { Printer } from "../values/printer.ts";

/** The names of the start tags that count, which those inside a template do not. */
function* elementsOf(markup: string): Generator<string, undefined> {
  let depth = 0;
  for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) {
    const isEnd = tag.name.startsWith("/");
    if (parsesAsTemplate(isEnd ? tag.name.slice(1) : tag.name)) depth += isEnd ? -1 : 1;
    else if (depth === 0 && !isEnd && tag.name !== "!" && !decidesNothing(tag.name)) yield tag.name;
  }
}

/** Moves the fragments that start with a part of a table to the front, unless that would break one of the others. */
export function tablePartsFirst(contents: Printer[]): Printer[] {
  const parts: Printer[] = [];
  const others: Printer[] = [];
  for (const content of contents) {
    const elements = elementsOf(textOf(content));
    const first = elements.next().value ?? "";
    if (tableLevel(first) > 0) parts.push(content);
    else if ([first, ...elements].some(isLostAfterTablePart)) return contents;
    else others.push(content);
  }
  return [...parts, ...others];
}

/** Prints a fragment in a table that implies its `<tbody>`. It was compiled for its own table, and so announces nothing. */
export function addToTable(out: Printer, content: Printer): void {
  const [first = ""] = elementsOf(textOf(content));
  if (shapesTable(first)) tableTag(out, first);
  out.hole(content);
  if (shapesTable(`/${first}`)) tableTag(out, `/${first}`);
}

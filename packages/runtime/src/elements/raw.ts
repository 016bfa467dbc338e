// `raw()` in a select or a table. The compiler has not seen its options and rows, so they are found with the tokenizer.
import { shapesTable, valueOfOptionText } from "../html/elements.ts";
import { nextTag, type Tag } from "../html/tokenizer.ts";
import type { Printer } from "../values/printer.ts";
import { decodeEntities } from "./select.ts";
import { tableTag } from "./table.ts";

function optionValue(markup: string, option: Tag): string {
  const attribute = option.attributes.get("value");
  if (attribute) return decodeEntities(attribute.value);
  let text = "";
  for (let offset = option.end; ; ) {
    const tag = nextTag(markup, offset);
    text += markup.slice(offset, tag?.start);
    if (!tag || /^(\/?opt(ion|group)|hr)$/.test(tag.name)) break;
    offset = tag.end;
  }
  return valueOfOptionText(decodeEntities(text));
}

function selectOptions(markup: string, selection: ReadonlySet<string | undefined>): string {
  let result = "";
  let copied = 0;
  for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) {
    if (tag.name !== "option") continue;
    const selected = tag.attributes.get("selected");
    if (selection.has(optionValue(markup, tag)) === (selected !== undefined)) continue;
    const end = selected?.start ?? [...tag.attributes.values()].at(-1)?.end ?? tag.start + "<option".length;
    result += markup.slice(copied, end) + (selected ? "" : " selected");
    copied = selected?.end ?? end;
  }
  return result + markup.slice(copied);
}

function printInTable(out: Printer, markup: string): void {
  let copied = 0;
  /** Where the comments that lead up to this tag start. They go into the section with their row. */
  let start: number | undefined;
  for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) {
    start ??= tag.start;
    if (shapesTable(tag.name) || /^\/?template$/.test(tag.name)) {
      out.raw(markup.slice(copied, start));
      copied = start;
      tableTag(out, tag.name);
    }
    if (tag.name !== "!") start = undefined;
  }
  out.raw(markup.slice(copied));
}

export function rawContent(out: Printer, markup: string): void {
  const { selection, table } = out.context;
  const marked = selection ? selectOptions(markup, selection) : markup;
  if (table) printInTable(out, marked);
  else out.raw(marked);
}

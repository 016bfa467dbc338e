// `<select value>`. Each option compares its own value, whichever component or slot it comes from, and however late.
import { valueOfOptionText } from "../html/elements.ts";
import { chunk } from "../output/buffer.ts";
import { attributeText } from "../values/conversions.ts";
import { filter } from "../values/filter.ts";
import type { Body, Printer } from "../values/printer.ts";

export function selectValue(out: Printer, value: unknown, body: Body): void {
  if (value == null) return body(out);
  const list = Array.isArray(value) || value instanceof Set ? [...value] : [value];
  const { context } = out;
  out.context = { ...context, selection: new Set(list.map(attributeText)) };
  body(out);
  out.context = context;
}

/** Whether the enclosing `<select value>` chooses an option with this value. */
export function isSelected(out: Printer, value: string): boolean {
  return out.context.selection?.has(value) ?? false;
}

/** The value of an option whose content is these strings and numbers, or `undefined` if one is anything else. */
export function optionText(out: Printer, ...parts: unknown[]): string | undefined {
  if (!out.context.selection) return undefined;
  const isPlain = parts.every((part) => typeof part === "string" || typeof part === "number");
  return isPlain ? valueOfOptionText(parts.join("")) : undefined;
}

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\xa0" };

/** The compiler spells out the other entities in an `<option>`, so that the runtime needs no table of them. */
export function decodeEntities(markup: string): string {
  return markup.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos|nbsp));/gi,
    (entity, code?: string, name?: string) =>
      code ? String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)) : (entities[name!] ?? entity),
  );
}

const endOfTag = /* @__PURE__ */ chunk(">");
const endOfSelected = /* @__PURE__ */ chunk(" selected>");
const tagOrComment = /<!--[^]*?-->|<\/?[a-z](?:="[^"]*"|='[^']*'|[^>])*>/gi;

/** An option whose text comes from a slot, a component or a promise, and so is not known until it has been printed. */
function optionByContent(out: Printer, selection: ReadonlySet<string | undefined>, body: Body): void {
  filter(out, body, (content) => {
    const value = valueOfOptionText(decodeEntities(content.replace(tagOrComment, "")));
    return (selection.has(value) ? endOfSelected : endOfTag).text + content;
  });
}

/** Ends an option's start tag, and prints its content. `value` is `undefined` if only the content can tell it. */
export function option(out: Printer, value: unknown, body: Body): void {
  const { selection } = out.context;
  if (selection === undefined) out.markup(endOfTag);
  else if (value == null) return optionByContent(out, selection, body);
  else out.markup(selection.has(typeof value === "string" ? value : attributeText(value)) ? endOfSelected : endOfTag);
  body(out);
}

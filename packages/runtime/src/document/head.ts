import { notHeadContent } from "../errors.ts";
import { textOf } from "../output/segments.ts";
import type { Body, Printer } from "../values/printer.ts";
import { type RenderContext, withoutBlocks } from "../values/render-context.ts";
import { flattenHoisted, type HeadEntry, type HeadGroup, type Hoisted } from "../values/hoisted.ts";

const inHead: RenderContext = { ...withoutBlocks, inHead: true };
const inDefaultHead: RenderContext = { ...inHead, inDefaultHead: true };

/** `<head>` */
export function head(out: Printer, body: Body, isDefault = false): void {
  out.hoist(headGroup(out, body, isDefault || out.context.inDefaultHead));
}

export function headGroup(out: Printer, body: Body, isDefault: boolean): HeadGroup {
  const content = out.fork(isDefault ? inDefaultHead : inHead);
  content.asText = true;
  content.run(body);
  return { kind: "head", isDefault, content, entries: content.hasHoles ? undefined : readEntries(content) };
}

/** Entries are hoisted, so what is left in a head's own output can only be what would end the head in a browser. */
function refuseStrayMarkup(markup: string): HeadEntry[] {
  const stray = /<[a-z][^\t\n\f\r />]*|[^\t\n\f\r ]/i.exec(markup)?.[0];
  if (stray) throw notHeadContent(stray.length > 1 ? `${stray.toLowerCase()}>` : "text");
  return [];
}

const isPrinter = ({ kind }: Hoisted): boolean => kind === "printer";

/** The entries of one head, as far as they have rendered. */
export function readEntries(content: Printer): HeadEntry[] {
  const entries: HeadEntry[] = [];
  const { hoisted } = content;
  let readRest = refuseStrayMarkup;
  for (const item of hoisted.some(isPrinter) ? flattenHoisted(hoisted, isPrinter) : hoisted) {
    if (item.kind === "entry") entries.push(item);
    else if (item.kind === "late entry") entries.push(item.read());
    else if (item.kind === "tokenizer") readRest = item.split;
  }
  return content.parts.length > 0 ? entries.concat(readRest(textOf(content))) : entries;
}

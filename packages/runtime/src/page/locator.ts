// Ties a page's markup to the source that wrote it, for the dev server's checks. Only code compiled for dev calls this.
import { printAttributes } from "../attributes/text.ts";
import { collectHoisted, type DocumentItem } from "../document/hoisted.ts";
import { joinText, textOf } from "../output/segments.ts";
import type { Writer } from "../output/writer.ts";
import type { Printer } from "../values/printer.ts";
import type { Render } from "./render.ts";

/** A file's number, which the dev server gave it, and an offset in that file. */
export type Origin = [file: number, offset: number];

/** Plain data, since the dev server may be in another process than the render. */
export interface RenderedPage {
  body: string;
  /** From each of these offsets in `body` on, the markup comes from the origin with the same index. */
  starts: number[];
  origins: (Origin | null)[];
  /** For a whole document, the tags outside its body. */
  shell: string | null;
  /** False while some block shows its fallback, or has failed. */
  isComplete: boolean;
}

/** For each writer, the origin of its parts from some index on. It is kept aside, so the output does not change. */
const originsOf = new WeakMap<Writer, Map<number, Origin>>();

/** Makes the function that compiled code calls before each element, component and value. */
export function createLocator(check: (page: RenderedPage) => void): (out: Printer, ...origin: Origin) => void {
  const watched = new WeakSet<object>();
  return (out, ...origin) => {
    if (out.surroundings.syntax !== "html" || out.surroundings.inHead) return;
    out.flush();
    const origins = originsOf.get(out) ?? new Map<number, Origin>();
    originsOf.set(out, origins.set(out.parts.length, origin));
    if (watched.has(out.render)) return;
    watched.add(out.render);
    // A render that fails is reported by whoever reads its page.
    watch(out.render as Render, check).catch(() => {});
  };
}

/** Checks the page as a browser first gets it, and again once its streamed blocks are done. */
async function watch(render: Render, check: (page: RenderedPage) => void): Promise<void> {
  // The render that called is still writing.
  await undefined;
  for (const isDue of [() => render.boundary.pending === 0, () => render.pending === 0]) {
    await render.until(isDue);
    check(describe(render));
    if (render.pending === 0) return;
  }
}

/** It only reads. Assembling the document would settle where scripts go, before a stream has asked. */
function describe(render: Render): RenderedPage {
  const items = collectHoisted(render.root.hoisted);
  const isDocument = !render.isFragment || items.some(({ kind }) => kind === "doctype");
  const page: RenderedPage = {
    body: "",
    starts: [],
    origins: [],
    shell: isDocument ? items.map(shellMarkup).join("") : null,
    isComplete: render.pending === 0 && !render.blockErrors,
  };
  append(page, render.root, null);
  return page;
}

function shellMarkup(item: DocumentItem): string {
  if (item.kind === "attributes") return `<${item.tag}${printAttributes(item.attributes)}>`;
  return item.kind === "head" ? (item.entries ?? []).map(({ markup }) => markup).join("") : "";
}

function append(page: RenderedPage, writer: Writer, origin: Origin | null): void {
  const add = (markup: string): void => {
    page.starts.push(page.body.length);
    page.origins.push(origin);
    page.body += markup;
  };
  // Offsets in what is rewritten mean nothing afterwards.
  if (writer.transform) return add(textOf(writer));
  const origins = originsOf.get(writer);
  for (const [index, part] of writer.parts.entries()) {
    origin = origins?.get(index) ?? origin;
    if (typeof part !== "string" && "parts" in part) append(page, part, origin);
    else add(joinText([part]));
  }
}

// The styles in a document's head do not reach into a shadow root, so each root gets a copy of those that it needs.
import { inert } from "../elements/content.ts";
import { collectHoisted, flattenHoisted } from "../values/hoisted.ts";
import type { Body, Printer } from "../values/printer.ts";
import type { RenderState } from "../values/render-state.ts";
import type { Style } from "../values/style.ts";
import { joinNodes } from "./assemble.ts";
import { stylesAsAsked } from "./css-layer.ts";
import { linkerOf } from "./linker.ts";
import { classOfStyle, noteClasses } from "./passed-classes.ts";
import { styleElements } from "./styles.ts";

const shadowRoots = new WeakSet<Printer>();
/** Each render's scoped styles by class, and how many bytes it had written when they were collected. */
const indexes = new WeakMap<RenderState, { bytes: number; byClass: Map<string, Set<Style>> }>();

/**
 * The content of a `<template shadowrootmode>`. Its styles go to the head too, since only there do `@font-face` and
 * rules for the page take effect.
 */
export function shadowRoot(out: Printer, body: Body): void {
  const styles = out.fork();
  const content = out.fork({ ...out.context, inShadowRoot: true, noteClasses });
  shadowRoots.add(content);
  // A transform runs when the output is read, and so after any async content has arrived.
  const toTags = linkerOf(out)?.styleTags ?? styleElements;
  const styleTags = (): string => joinNodes(toTags(stylesAsAsked(out, stylesFor(content)), content.page.nonce));
  styles.transform = styleTags;
  out.hole(styles);
  out.embed(content);
  content.run(() => inert(content, body));
}

/** The styles of the markup in the root, and those for the classes that were passed into it. */
function stylesFor({ hoisted, render }: Printer): Style[] {
  const items = flattenHoisted(hoisted, (item) => item.kind === "printer" && !shadowRoots.has(item));
  const passed = new Set(items.flatMap((item) => (item.kind === "class" ? item.name : [])));
  const own = items.filter((item) => item.kind === "style");
  return [...own, ...[...passed].flatMap((name) => [...(stylesOfClass(render, name) ?? [])])];
}

/** The index is kept while it has the answer, or a thousand shadow roots would each walk the whole page. */
function stylesOfClass(render: RenderState, name: string): Set<Style> | undefined {
  const cached = indexes.get(render);
  if (cached && (cached.byClass.has(name) || cached.bytes === render.quota.used)) return cached.byClass.get(name);
  const byClass = new Map<string, Set<Style>>();
  for (const item of new Set(collectHoisted([render.root, ...(render.additions?.unplaced() ?? [])]))) {
    if (item.kind !== "style" || item.global) continue;
    const owner = classOfStyle(item.id);
    byClass.set(owner, (byClass.get(owner) ?? new Set<Style>()).add(item));
  }
  indexes.set(render, { bytes: render.quota.used, byClass });
  return byClass.get(name);
}

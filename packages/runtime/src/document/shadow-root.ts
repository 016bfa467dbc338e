// The styles in a document's head do not reach into a shadow root, so each root gets a copy of those that it needs.
import { inert } from "../elements/content.ts";
import { joinText } from "../output/segments.ts";
import type { Writer } from "../output/writer.ts";
import type { Body, Printer } from "../values/printer.ts";
import type { DocumentSource } from "./assemble.ts";
import { collectHoisted, type DocumentItem } from "./hoisted.ts";
import { linkerOf } from "./linker.ts";
import { type Style, styleElements } from "./styles.ts";

const scopeClass = /tidos-[\da-v]{8}/g;
const shadowRoots = new WeakSet<Writer>();
/** Each render's scoped styles by class, and how many bytes it had written when they were collected. */
const indexes = new WeakMap<object, { bytes: number; byClass: Map<string, Style[]> }>();

/**
 * The content of a `<template shadowrootmode>`. Its styles go to the head too, since only there do `@font-face` and
 * rules for the page take effect.
 */
export function shadowRoot(out: Printer, body: Body): void {
  const styles = out.fork();
  const content = out.fork({ ...out.context, inShadowRoot: true });
  shadowRoots.add(content);
  // A transform runs when the output is read, and so after any async content has arrived.
  const toTags = linkerOf(out)?.styleTags ?? styleElements;
  const styleTags = (): string => toTags(stylesFor(content), out.page.nonce).join("");
  styles.transform = styleTags;
  out.hole(styles);
  out.embed(content);
  content.run(() => inert(content, body));
}

/**
 * The styles of the components that rendered in the root, and those for the classes that came in from outside it: on
 * the enclosing file's own elements, in a `class` prop, or from a `scopedCss()` call. Those are plain strings by now.
 */
function stylesFor(root: Printer): Style[] {
  const byClass = scopedStylesOf(root);
  const classes = new Set(ownMarkup(root).match(scopeClass));
  return [...ownStyles(root), ...[...classes].flatMap((name) => byClass.get(name) ?? [])];
}

function ownStyles(printer: Printer): Style[] {
  return (printer.hoisted as (DocumentItem | Printer)[]).flatMap((item) => {
    if (item.kind !== "printer") return item.kind === "style" ? [item] : [];
    return shadowRoots.has(item) ? [] : ownStyles(item);
  });
}

/** The markup without that of nested shadow roots, and without what transforms add, such as their styles. */
function ownMarkup({ parts }: Writer): string {
  const texts = parts.map((part) => {
    if (typeof part === "string" || "length" in part) return joinText([part]);
    return shadowRoots.has(part) ? "" : ownMarkup(part);
  });
  return texts.join("");
}

/** Kept between calls, or a list of a thousand shadow roots would walk the whole page for each. */
function scopedStylesOf({ render }: Printer): Map<string, Style[]> {
  const cached = indexes.get(render);
  if (cached?.bytes === render.quota.used) return cached.byClass;
  const { root, additions } = render as unknown as DocumentSource;
  const byClass = new Map<string, Style[]>();
  for (const item of collectHoisted(additions?.unplaced() ?? [], collectHoisted(root.hoisted))) {
    if (item.kind !== "style" || item.global) continue;
    const name = item.id.match(scopeClass)?.[0] ?? item.id;
    byClass.set(name, [...(byClass.get(name) ?? []), item]);
  }
  indexes.set(render, { bytes: render.quota.used, byClass });
  return byClass;
}

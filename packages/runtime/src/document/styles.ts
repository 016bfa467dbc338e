import { nonceAttribute, printAttribute } from "../attributes/text.ts";
import type { HeadNode } from "../values/hoisted.ts";
import type { Style, StyleSource } from "../values/style.ts";

export function style(source: StyleSource): Style {
  const { id, css, mapComment, media, global = false, writesHtml = false, layerStatements, linked, unlayered } = source;
  return {
    kind: "style",
    id,
    css,
    mapComment,
    media,
    global,
    writesHtml,
    layerStatements,
    linked,
    unlayered,
    lastUse: 0,
  };
}

type Ranked = Pick<StyleSource, "id" | "global" | "writesHtml">;

/** Which of the four groups of the cascade a style is in. A layout is a file that writes `<html>`. */
export function groupOf({ global, writesHtml }: Ranked): number {
  return (global ? 0 : 2) + (writesHtml ? 0 : 1);
}

/** For a stable sort. Global styles come first and stay in document order. Scoped ones follow, by id. */
export function compareStyles(a: Ranked, b: Ranked): number {
  return groupOf(a) - groupOf(b) || (a.global ? 0 : a.id < b.id ? -1 : 1);
}

/** The `<style>` elements for styles that are given in document order. */
export function styleElements(styles: Style[], nonce: string | undefined, withMaps = false): HeadNode[] {
  if (styles.length === 0) return [];
  const byId = new Map<string, Style>();
  for (const style of styles) byId.set(style.id, style);
  const distinct: Style[] = [];
  for (const style of byId.values()) if (style.css) distinct.push(style);
  const withStatements = distinct.filter((style) => style.layerStatements);
  // Sorting has a fixed cost that a small page would notice.
  if (withStatements.length > 1) withStatements.sort((a, b) => groupOf(a) - groupOf(b));
  const sorted: Pick<Style, "css" | "mapComment" | "media">[] =
    distinct.length > 1 ? distinct.sort(compareStyles) : distinct;
  // Layers rank by their first mention, so statements are repeated at the top unless they are first anyway.
  const [first, second] = withStatements;
  if (second || (first && first !== distinct.find((style) => style.css.includes("layer")))) {
    sorted.unshift({ css: withStatements.map((style) => style.layerStatements).join("") });
  }
  return sorted.map(({ css, mapComment, media }) => ({
    markup: `<style${printAttribute("media", media)}${nonceAttribute(nonce)}>${css}${(withMaps && mapComment) || ""}</style>`,
    effect: "other",
  }));
}

import { nonceAttribute, printAttribute } from "../attributes/text.ts";

/** Whether a style block is in the app's shared stylesheet, or has a link of its own before or after that. */
export type StylePlace = "sheet" | "before" | "after";

export interface StyleLinking {
  place: StylePlace;
  /** The class for which the loader links the block. */
  loaderClass?: string | undefined;
}

export interface StyleSource {
  /** Tells styles apart, and orders the scoped ones. It starts with the file's class. */
  id: string;
  css: string;
  media?: string;
  global?: boolean;
  /** Its file writes `<html>`, so it comes before the styles of the pages in that layout, and loses ties to them. */
  writesHtml?: boolean;
  /** Its `@layer a, b;` statements, if it has any. */
  layerStatements?: string;
  /** Set in an app with `styles: "linked"`. */
  linked?: StyleLinking;
}

export interface Style extends StyleSource {
  readonly kind: "style";
  /** The id of the printer that hoisted it last, so that a list of a thousand cards records it once. */
  lastUse: number;
}

export function style(source: StyleSource): Style {
  const { id, css, media, global = false, writesHtml = false, layerStatements, linked } = source;
  return { kind: "style", id, css, media, global, writesHtml, layerStatements, linked, lastUse: 0 };
}

type Ranked = Pick<StyleSource, "id" | "global" | "writesHtml">;

function rank({ global, writesHtml }: Ranked): number {
  return (global ? 0 : 2) + (writesHtml ? 0 : 1);
}

/** For a stable sort. Global styles come first and stay in document order. Scoped ones follow, by id. */
export function compareStyles(a: Ranked, b: Ranked): number {
  return rank(a) - rank(b) || (a.global ? 0 : a.id < b.id ? -1 : 1);
}

/** The `<style>` elements for styles that are given in document order. */
export function styleElements(styles: Style[], nonce: string | undefined): string[] {
  if (styles.length === 0) return [];
  const distinct = [...new Map(styles.map((style) => [style.id, style])).values()].filter((style) => style.css);
  const withStatements = distinct.filter((style) => style.layerStatements).sort((a, b) => rank(a) - rank(b));
  const sorted: Pick<Style, "css" | "media">[] = distinct.sort(compareStyles);
  // Layers rank by their first mention, so statements are repeated at the top unless they are first anyway.
  const [first, second] = withStatements;
  if (second || (first && first !== distinct.find((style) => style.css.includes("layer")))) {
    sorted.unshift({ css: withStatements.map((style) => style.layerStatements).join("") });
  }
  return sorted.map(
    ({ css, media }) => `<style${printAttribute("media", media)}${nonceAttribute(nonce)}>${css}</style>`,
  );
}

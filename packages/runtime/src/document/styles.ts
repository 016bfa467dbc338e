import { nonceAttribute, printAttribute } from "../attributes/text.ts";

export interface StyleSource {
  /** Tells styles apart, and orders the scoped ones. It starts with the file's class. */
  id: string;
  css: string;
  media?: string;
  global?: boolean;
  /** Its file writes `<html>`. */
  shell?: boolean;
}

export interface Style extends StyleSource {
  readonly kind: "style";
  /** The token of the writer that has it last, so that a list of a thousand cards records it once. */
  lastUse: object | undefined;
}

export function style({ id, css, media, global = false, shell = false }: StyleSource): Style {
  return { kind: "style", id, css, media, global, shell, lastUse: undefined };
}

/** The `<style>` elements for styles given in document order. */
export function styleElements(styles: Style[], nonce: string | undefined): string[] {
  const rank = (style: Style): number => (style.global ? (style.shell ? 0 : 1) : 2);
  return [...new Map(styles.map((style) => [style.id, style])).values()]
    .filter((style) => style.css)
    .sort((a, b) => rank(a) - rank(b) || (a.global ? 0 : a.id < b.id ? -1 : 1))
    .map((style) => `<style${printAttribute("media", style.media)}${nonceAttribute(nonce)}>${style.css}</style>`);
}

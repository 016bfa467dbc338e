import type { Facts } from "../analyze/state.ts";
import { type ScopedCss, scopeStyles } from "../css/index.ts";
import { unprocessedStyle } from "../diagnostics/markup.ts";
import type { Host } from "../host.ts";
import { quote } from "./js.ts";
import type { Module } from "./module.ts";

export function scopeFile(
  facts: Facts,
  host: Host,
  className: string,
  cssLayer: string | undefined,
): ScopedCss | undefined {
  const { source, styles, passesClass, writesShell } = facts;
  if (styles.length === 0) return undefined;
  const blocks = styles.map(({ text, lang, global, start, end }, index) => {
    const given = host.css?.[index];
    if (given === undefined && lang && !/^(p|post)?css$/i.test(lang)) source.fail(unprocessedStyle(lang), start);
    const css = given ?? text;
    return { css, global, source, start, processed: css !== source.text.slice(start, end) };
  });
  const styleAttributes = facts.hasDynamicStyle ? [...facts.styleAttributes, ...facts.strings] : facts.styleAttributes;
  return scopeStyles(blocks, { className, cssLayer, passesClass, writesShell, styleAttributes });
}

/** The id of a file's style block. Ids sort as the blocks stand. */
export function styleId(className: string, index: number, count: number): string {
  return index === 0 ? className : `${className}-${String(index).padStart(String(count - 1).length, "0")}`;
}

/** Declares a constant for each style block, and returns their names. */
export function declareStyles(
  { styles, writesHtml }: Facts,
  module: Module,
  className: string,
  css: string[],
): string[] {
  return styles.map(({ media, global }, index) => {
    const fields = [`id: ${quote(styleId(className, index, styles.length))}`, `css: ${quote(css[index]!)}`];
    if (media) fields.push(`media: ${quote(media)}`);
    if (global) fields.push(writesHtml ? "global: true, shell: true" : "global: true");
    return module.constant("style", `/* @__PURE__ */ ${module.helper("style")}({ ${fields.join(", ")} })`);
  });
}

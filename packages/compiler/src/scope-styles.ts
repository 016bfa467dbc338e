import type { Analysis } from "./analyze/analysis.ts";
import { type ScopedCss, scopeStyles as scopeBlocks } from "./css/index.ts";
import { unprocessedStyle } from "./diagnostics/markup.ts";
import type { Host } from "./host.ts";

/** Scopes a file's `<style>` blocks, or the CSS that the host made of them. Gives `undefined` if there are none. */
export function scopeStyles(analysis: Analysis, host: Host): ScopedCss | undefined {
  const { source, styles, className, cssLayer } = analysis;
  if (styles.length === 0) return undefined;
  const blocks = styles.map(({ text, lang, global, start, end }, index) => {
    const given = host.css?.[index];
    if (given === undefined && lang && !/^(p|post)?css$/i.test(lang)) source.fail(unprocessedStyle(lang), start);
    const css = given ?? text;
    return { css, global, source, start, processed: css !== source.text.slice(start, end) };
  });
  const { passesClass, writesHtmlOrBody, styleAttributes, hasDynamicStyle } = analysis.markup;
  return scopeBlocks(blocks, {
    className,
    cssLayer,
    passesClass,
    writesHtmlOrBody,
    styleAttributes: [...styleAttributes, ...(hasDynamicStyle ? analysis.code.strings : [])],
  });
}

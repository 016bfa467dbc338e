import type { Analysis } from "./analyze/analysis.ts";
import { mapOf, type ScopedCss, scopeStyles as scopeBlocks } from "./css/index.ts";
import type { CssBlock, CssMap } from "./css/types.ts";
import { unprocessedStyle } from "./diagnostics/markup.ts";
import type { Host, StyleBlock } from "./host.ts";
import type { Node } from "./nodes.ts";
import { SourceFile } from "./source-file.ts";
import { flatten } from "./tree.ts";

/** Scopes a file's `<style>` blocks, or the CSS that the host made of them. Gives `undefined` if there are none. */
export function scopeStyles(analysis: Analysis, host: Host): ScopedCss | undefined {
  const { source, styles, className, cssLayer } = analysis;
  if (styles.length === 0) return undefined;
  const blocks = styles.map((style, index): CssBlock => {
    const { lang, global, start, end } = style;
    const given = host.css?.[index];
    const isCss = !lang || /^(p|post)?css$/i.test(lang);
    if (given === undefined && !isCss) source.fail(unprocessedStyle(lang), start);
    return {
      ...(given ?? { css: style.text, map: mapOfRespelling(style, source) }),
      global,
      source,
      start,
      written: isCss ? source.text.slice(start, end) : undefined,
      publicText: () => stylesOnly(analysis),
    };
  });
  const { passesClass, writesHtmlOrBody, inlineCss, hasDynamicStyle, hasSpread } = analysis.markup;
  const { strings } = analysis.code;
  let tags: Set<string> | undefined;
  return scopeBlocks(blocks, {
    className,
    cssLayer,
    passesClass,
    writesHtmlOrBody,
    inlineCss: hasDynamicStyle ? [...inlineCss, ...strings] : inlineCss,
    possibleCss: hasSpread ? strings : [],
    hasTag: (name) => (tags ??= tagsIn(analysis)).has(name) || tags.has("*"),
  });
}

/** A block's text differs from the file's where a template has escapes or an SVG file has ids. Its lines are the same. */
function mapOfRespelling({ text, start, end }: StyleBlock, source: SourceFile): CssMap | undefined {
  const written = source.text.slice(start, end);
  if (text === written) return undefined;
  const { lineStarts } = new SourceFile("", written);
  const marks = new SourceFile("", text).lineStarts.map((offset, line) => [offset, lineStarts[line] ?? 0] as const);
  return mapOf({ css: text, marks }, source, start);
}

/** The file with each style in its place and nothing else, as a map goes to the browser and the rest is server code. */
function stylesOnly({ source: { text }, styles }: Analysis): string {
  const sorted = [...new Map(styles.map((style) => [style.start, style])).values()].sort((a, b) => a.start - b.start);
  const blank = (code: string): string =>
    code.replace(/[^\r\n]+/g, (line, index) => (index + line.length === code.length ? " ".repeat(line.length) : ""));
  return sorted
    .map(({ start, end }, index) => blank(text.slice(sorted[index - 1]?.end ?? 0, start)) + text.slice(start, end))
    .join("");
}

/** The lower-case names of the file's elements, implied ones included. `*` stands for a dynamic tag. */
function tagsIn({ trees, assets }: Analysis): Set<string> {
  const tags = new Set<string>();
  const nodes: Node[] = [];
  for (const tree of trees) flatten(tree.nodes, nodes);
  for (const node of nodes) {
    if (node.type === "Element") tags.add(node.name.toLowerCase());
    else if (node.type === "Component" && node.dynamic) tags.add("*");
  }
  // A script may give the file's class to any element that it creates.
  if (assets.some(({ script }) => script?.marker && script.text.includes("scopeClass"))) tags.add("*");
  if (tags.has("table")) for (const implied of ["colgroup", "tbody", "tr"]) tags.add(implied);
  return tags;
}

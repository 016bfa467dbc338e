import type { Analysis } from "./analyze/analysis.ts";
import { type ScopedCss, scopeStyles as scopeBlocks } from "./css/index.ts";
import { unprocessedStyle } from "./diagnostics/markup.ts";
import type { Host } from "./host.ts";
import type { Node } from "./nodes.ts";
import { flatten } from "./tree.ts";

/** Scopes a file's `<style>` blocks, or the CSS that the host made of them. Gives `undefined` if there are none. */
export function scopeStyles(analysis: Analysis, host: Host): ScopedCss | undefined {
  const { source, styles, className, cssLayer } = analysis;
  if (styles.length === 0) return undefined;
  const blocks = styles.map(({ text, lang, global, start, end }, index) => {
    const given = host.css?.[index];
    const isCss = !lang || /^(p|post)?css$/i.test(lang);
    if (given === undefined && !isCss) source.fail(unprocessedStyle(lang), start);
    const css = given ?? text;
    const written = source.text.slice(start, end);
    return { css, global, source, start, processed: css !== written, written: isCss ? written : undefined };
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

import { replaceSimpleSelectors, type SelectorToken } from "../css/index.ts";
import type { PrivateIds } from "./ids.ts";

/** Rewrites the text of a `<style>` for a document of which the SVG is only a part. The scoper does the rest. */
export function embeddedCss(css: string, ids: PrivateIds): string {
  return replaceSimpleSelectors(ids.inCss(css), (selector) => replacementFor(selector, ids));
}

function replacementFor({ text, id, attribute, isNested }: SelectorToken, ids: PrivateIds): string | undefined {
  if (id !== undefined) {
    const selector = `#${ids.prefixFor(id)}${text.slice(1)}`;
    // An `id` prop takes the place of the root's own.
    return id === ids.ofRoot && !isNested ? `&:is(*,${selector})` : selector;
  }
  if (attribute) {
    const value = ids.inAttribute(attribute.name, attribute.value, false);
    return value === attribute.value ? undefined : `${attribute.opening}${JSON.stringify(value)}]`;
  }
  const lower = text.toLowerCase();
  // In its own file, the root is the <svg>. The `:is()` keeps the specificity.
  if (lower === ":root" && !isNested) return "&:is(*,:root)";
  // These are written as <div>s, and the page's own must not be styled.
  return lower === "html" || lower === "body" ? ":is(:where(foreignObject)>div)" : undefined;
}

// Rewrites the text of a `<style>` for a document of which the SVG is only a part. The scoper does the rest.
import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import { type AttributeTest, findUrls, replaceSimpleSelectors, type SelectorToken } from "../css/index.ts";
import type { PrivateIds } from "./ids.ts";

/** For the copy of the file that has its ids as they are. */
export function embeddedCss(css: string, ids: PrivateIds): string {
  return replaceSimpleSelectors(ids.inCss(css), (selector) => replacementFor(selector, ids, false));
}

/**
 * For any copy. A further one has something more before each id, so a selector tests the id's end, and a `url(#id)` is
 * read from a custom property that the copy sets. The ids of those are added to `referenced`.
 */
export function cssForCopies(css: string, ids: PrivateIds, referenced: string[]): string {
  const replaced = replaceSimpleSelectors(ids.inCss(css), (selector) => replacementFor(selector, ids, true));
  let result = "";
  let copied = 0;
  for (const { url, start } of findUrls(replaced)) {
    if (!url.startsWith(`#${ids.prefix}`)) continue;
    const from = replaced.slice(0, start).search(/url\(\s*["']?\s*$/i);
    if (from < 0) continue;
    const to = replaced.indexOf(")", start + url.length) + 1;
    const reference = replaced.slice(from, to);
    if (!referenced.includes(reference)) referenced.push(reference);
    result += `${replaced.slice(copied, from)}var(${ids.propertyName(referenced.indexOf(reference))},${reference})`;
    copied = to;
  }
  return result + replaced.slice(copied);
}

function replacementFor(selector: SelectorToken, ids: PrivateIds, forCopies: boolean): string | undefined {
  const { text, id, attribute, isNested } = selector;
  if (id !== undefined) {
    const prefix = ids.prefixFor(id);
    const exact = `#${prefix}${text.slice(1)}`;
    // An `id` prop takes the place of the root's own.
    if (id === ids.ofRoot && !isNested) return `&:is(*,${exact})`;
    return forCopies && prefix ? `:is(${exact},[id$=${quote(prefix + id)}])` : exact;
  }
  if (attribute) return attributeSelector(text, attribute, ids, forCopies);
  const lower = text.toLowerCase();
  // In its own file, the root is the <svg>. The `:is()` keeps the specificity.
  if (lower === ":root" && !isNested) return "&:is(*,:root)";
  // These are written as <div>s, and the page's own must not be styled.
  return lower === "html" || lower === "body" ? ":is(:where(foreignObject)>div)" : undefined;
}

/** A test such as `[id^="dot"]` is meant for the values in the file. So it is decided here for those that change. */
function attributeSelector(text: string, test: AttributeTest, ids: PrivateIds, forCopies: boolean): string | undefined {
  const { name, qualifiedName, operator, value: wanted, ignoresCase } = test;
  const exactly = (value: string): string =>
    `[${qualifiedName}${forCopies ? `$=${quote(value.slice(value.lastIndexOf(ids.prefix)))}` : `=${quote(value)}`}]`;
  if (operator === "=" && !ignoresCase) {
    const value = ids.rewrite(name, wanted, false);
    return value === wanted ? undefined : exactly(value);
  }
  const changed = [...ids.changedValues(name)];
  const verdicts = changed.map(([written, value]) => ({ value, passes: passes(written, test) }));
  const isSettled = verdicts.every((each) => each.passes === passes(each.value, test));
  if (isSettled && !(forCopies && verdicts.some((each) => each.passes))) return undefined;
  const matches = verdicts.filter((each) => each.passes).map(({ value }) => exactly(value));
  const amongUnchanged = `${text}:where(:not([${qualifiedName}*="${ids.prefix}"]))`;
  return `:is(${[amongUnchanged, ...matches].join()})`;
}

function passes(given: string, { operator, value: wanted, ignoresCase }: AttributeTest): boolean {
  const [value, part] = ignoresCase ? [given.toLowerCase(), wanted.toLowerCase()] : [given, wanted];
  if (operator === "=") return value === part;
  if (operator === "|=") return value === part || value.startsWith(`${part}-`);
  if (part === "") return false;
  if (operator === "~=") return value.split(/\s+/).includes(part);
  return operator === "^=" ? value.startsWith(part) : operator === "$=" ? value.endsWith(part) : value.includes(part);
}

function quote(value: string): string {
  return `"${value.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

const pageWideRule = /^@(?:import|font-face|font-feature-values|font-palette-values|counter-style|property|page)$/i;

/** The at-rules that no scope can hold, each with its line in the CSS. */
export function pageWideRules(css: string): { keyword: string; line: number }[] {
  const found: { keyword: string; line: number }[] = [];
  tokenize(css, (type, start, end) => {
    const keyword = css.slice(start, end);
    if (type !== Type.AtKeyword || !pageWideRule.test(keyword)) return;
    found.push({ keyword, line: css.slice(0, start).split("\n").length - 1 });
  });
  return found;
}

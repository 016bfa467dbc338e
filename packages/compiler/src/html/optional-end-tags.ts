import { isHeadContent } from "#runtime/facts";
import { endsParagraph, names, tableParts } from "./names.ts";

const sections = "caption colgroup thead tbody tfoot";
const cellEnders = names(`${sections} tr td th`);
const sectionEnders = names(sections);
const termEnders = names("dt dd");
const rubyEnders = names("rb rt rp rtc");

/** The elements whose end tag may be left out, each with the start tags that end it. */
const enders: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["p", endsParagraph],
  ["li", names("li")],
  ["dt", termEnders],
  ["dd", termEnders],
  ["rb", rubyEnders],
  ["rt", rubyEnders],
  ["rp", rubyEnders],
  ["option", names("option optgroup hr")],
  ["optgroup", names("optgroup hr")],
  ["caption", tableParts],
  ["colgroup", new Set([...cellEnders, "script"])],
  ["thead", sectionEnders],
  ["tbody", sectionEnders],
  ["tfoot", sectionEnders],
  ["tr", names(`${sections} tr`)],
  ["td", cellEnders],
  ["th", cellEnders],
  ["head", new Set()],
  ["body", new Set()],
  ["html", new Set()],
]);

export function hasOptionalEndTag(name: string): boolean {
  return enders.has(name);
}

/** `next` is the name of a start tag, or `#text`. */
export function isEndedBy(open: string, next: string): boolean {
  return open === "head" ? !isHeadContent(next) : (enders.get(open)?.has(next) ?? false);
}

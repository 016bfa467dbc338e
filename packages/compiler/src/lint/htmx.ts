// Slips in htmx's attributes, on elements and components alike. A word far from all known ones may be an extension's.
import { holdsCode, htmxName } from "#runtime/facts";
import { unknownAttribute, unknownValue } from "../diagnostics/lint.ts";
import type { Component, Element, NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { closest } from "./closest.ts";
import { type Linter, nameSpan } from "./context.ts";
import { htmxAttributes, swapModifiers } from "./htmx-attributes.ts";

const byName = new Map(htmxAttributes.map((attribute) => [attribute.name.slice("hx-".length), attribute]));
const nameStarts = [...byName.keys()].filter((name) => /[:-]$/.test(name));
const wholeNames = [...byName.keys()].filter((name) => !nameStarts.includes(name));
/** htmx 4 can be set to take a hyphen for each colon. */
const withHyphens = new Set(wholeNames.map((name) => name.replace(":", "-")));
const suffixes = ["inherited", "append"];

export function checkHtmx(linter: Linter, tag: Element | Component): void {
  for (const attribute of tag.attributes) {
    if (attribute.type !== "Attribute") continue;
    const written = attribute.name.toLowerCase();
    const name = htmxName(written);
    if (name === undefined) continue;
    const { keywords } = byName.get(name) ?? {};
    if (keywords) checkValue(linter, attribute, keywords);
    const meant = meantName(name);
    if (!meant) continue;
    const corrected = written.replace(`hx-${name}`, () => `hx-${meant}`);
    linter.warn(unknownAttribute(attribute.name, tag.name, corrected), nameSpan(attribute));
  }
}

/** The name that `name`, which lacks its `hx-`, is a slip away from. */
function meantName(name: string): string | undefined {
  if (byName.has(name) || withHyphens.has(name) || nameStarts.some((start) => name.startsWith(start))) return undefined;
  if (name.startsWith("on") && holdsCode(name)) return `on:${name.slice("on".length)}`;
  const [, first, last] = /^(.*):([^:]*)$/.exec(name) ?? [];
  if (first === undefined) return name.length > 2 ? closest(name, wholeNames) : undefined;
  const suffix = byName.has(first) ? (last === "inherit" ? "inherited" : closest(last!, suffixes)) : undefined;
  return suffix ? `${first}:${suffix}` : closest(name, wholeNames);
}

/** Unlike HTML's keywords, htmx's have to be in the right case. */
function checkValue(linter: Linter, attribute: NamedAttribute, keywords: readonly string[]): void {
  const isSwap = /swap$|swap[:-](inherited|append)/i.test(attribute.name);
  const parts = literalText(attribute)?.trim().split(/\s+/) ?? [];
  for (const [index, part] of (isSwap ? parts : parts.slice(0, 1)).entries()) {
    const word = part.split(":", 1)[0]!;
    const isModifier = isSwap && word !== part;
    const known = isModifier ? swapModifiers : keywords;
    const meant = (isModifier || index === 0) && word.length > 2 && !known.includes(word) && closest(word, known);
    if (meant) linter.warn(unknownValue(word, attribute.name, meant, known), attribute.value!);
  }
}

// Names and keywords that are a slip away from a known one. Any other unknown word may be a library's, or a new one.
import { notANumber, unknownAria, unknownAttribute, unknownElement, unknownValue } from "../diagnostics/lint.ts";
import type { Element, NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { closest } from "./closest.ts";
import { type Linter, nameSpan, tagSpan } from "./context.ts";
import type { KnownValues } from "./known-values.ts";
import {
  anyHtmlAttributes,
  anySvgAttributes,
  ariaAttributes,
  ariaNames,
  elementNames,
  type KnownAttribute,
  type KnownElement,
  knownElement,
  mathElements,
  numberKind,
} from "./vocabulary.ts";

/** `data-*`, a library's prefix such as `x-` or `hx-`, a directive's punctuation, or a name that frameworks use. */
const librarysName = /^(?:data|[a-z]{1,2})-|[^a-z\d-]|^(?:ref|key|script|classname|htmlfor)$/;

export function checkSpelling(linter: Linter, element: Element, { written }: KnownValues): void {
  const known = knownElement(element);
  if (!known) checkElementName(linter, element);
  for (const [name, attribute] of written) {
    if (name.startsWith("aria-")) checkAria(linter, name, attribute);
    else if (known) {
      const match = findIn(known, name);
      if (!match) checkAttributeName(linter, element, known, attribute);
      else if (match.keywords.length > 0) checkKeywords(linter, attribute, match);
      else if (element.name !== "frameset") checkNumber(linter, attribute);
    }
  }
}

function findIn({ attributes }: KnownElement, name: string): KnownAttribute | undefined {
  for (const group of attributes) if (group.has(name)) return group.get(name);
  return undefined;
}

function checkElementName(linter: Linter, element: Element): void {
  const { name } = element;
  // A hyphen makes a custom element, and a colon one of another format, such as Outlook's <o:p>.
  if (/[-:]/.test(name) || name.length < 2 || mathElements().includes(name.toLowerCase())) return;
  const meant = closest(name, elementNames(element));
  if (meant && meant !== name.toLowerCase()) linter.warn(unknownElement(name, meant), tagSpan(element));
}

function checkAttributeName(linter: Linter, element: Element, known: KnownElement, attribute: NamedAttribute): void {
  const name = attribute.name.toLowerCase();
  if (name.length < 3 || librarysName.test(name)) return;
  // Another element's attribute is spelt as it was meant.
  if (anyHtmlAttributes().has(name) || (known.isSvg && anySvgAttributes().has(name))) return;
  const meant = closest(name, known.attributeNames());
  if (meant) linter.warn(unknownAttribute(attribute.name, element.name, meant), nameSpan(attribute));
}

function checkKeywords(linter: Linter, attribute: NamedAttribute, { keywords }: KnownAttribute): void {
  for (const word of literalText(attribute)?.split(/\s+/) ?? []) {
    if (word.length < 2 || isAmong(word, keywords)) continue;
    const meant = closest(word, keywords);
    if (meant) linter.warn(unknownValue(word, attribute.name, meant, keywords), attribute.value!);
  }
}

const numberSyntax = { integer: /^[-+]?\d+$/, number: /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i };

export function checkNumber(linter: Linter, attribute: NamedAttribute): void {
  const kind = numberKind(attribute.name.toLowerCase());
  const text = kind && literalText(attribute)?.trim();
  // Braces in quotes have a warning of their own, or are a client's template.
  if (!text || text.includes("{") || numberSyntax[kind].test(text)) return;
  linter.warn(notANumber(text.slice(0, 60), attribute.name, kind === "integer"), attribute.value!);
}

function isAmong(word: string, keywords: readonly string[]): boolean {
  return keywords.includes(word) || keywords.some((keyword) => keyword.toLowerCase() === word.toLowerCase());
}

/** ARIA's names and keywords are closed sets, so one that is far from all of them is wrong too. */
function checkAria(linter: Linter, name: string, attribute: NamedAttribute): void {
  const known = ariaAttributes().get(name);
  if (!known) {
    const meant = name === "aria-role" ? "role" : closest(name, ariaNames());
    return linter.warn(unknownAria(attribute.name, meant), nameSpan(attribute));
  }
  checkNumber(linter, attribute);
  const { keywords } = known;
  const text = keywords.length > 0 ? literalText(attribute) : undefined;
  const wrong = text?.split(/\s+/).find((word) => word && !isAmong(word, keywords));
  if (wrong === undefined) return;
  linter.warn(unknownValue(wrong.slice(0, 60), attribute.name, closest(wrong, keywords), keywords), attribute.value!);
}

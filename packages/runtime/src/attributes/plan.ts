// Once the keys of an element's spreads are known, so is all but the values: the order, which of two wins, each rule and
// the markup in between. A plan holds that.
import { takesNonce, takesValue } from "../html/elements.ts";
import { chunk } from "../output/buffer.ts";
import { escape, inAttribute } from "../output/escape.ts";
import { trusted } from "../values/html.ts";
import type { Printer } from "../values/printer.ts";
import { classText, joinClasses, moreClasses } from "./class.ts";
import { isSpreadable, merge } from "./merge.ts";
import type { Name } from "./names.ts";
import { bare, metaContent, rules } from "./rules.ts";
import { writeAttribute } from "./toggles.ts";

/**
 * An attribute as the compiler saw it: a spread, a name with its literal text, a bare name with `true`, or a name alone.
 * A spread and a name alone each take the next of the values that a render passes.
 */
export type WrittenAttribute = "..." | readonly [name: string, literal?: string | true];

/** A literal, or else the place of a value: `values[index]`, or in a spread `values[index][key]`. */
export interface Operand {
  literal: string | true | undefined;
  index: number;
  key: string | undefined;
}

type Step = (out: Printer, values: unknown[]) => void;

export interface Plan {
  steps: Step[];
  /** The `value` of a `<select>`, `<textarea>` or `<option>`, on which the element's content depends. */
  value: Operand | undefined;
}

function valueAt(values: unknown[], index: number, key: string | undefined): unknown {
  return key === undefined ? values[index] : (values[index] as Record<string, unknown>)[key];
}

export function read(values: unknown[], { literal, index, key }: Operand): unknown {
  if (literal === undefined) return valueAt(values, index, key);
  return literal === true ? bare : trusted(literal);
}

function listEntries(written: readonly WrittenAttribute[], values: unknown[]): [string, Operand][] {
  const entries: [string, Operand][] = [];
  let count = 0;
  for (const attribute of written) {
    const literal = attribute === "..." ? undefined : attribute[1];
    const index = literal === undefined ? count++ : -1;
    const source = values[index];
    if (attribute !== "...") entries.push([attribute[0], { literal, index, key: undefined }]);
    else if (isSpreadable(source)) for (const key of Object.keys(source)) entries.push([key, { literal, index, key }]);
  }
  return entries;
}

/** Collects steps, and joins the static markup between two of them. */
class Steps {
  readonly #steps: Step[] = [];
  #markup = "";

  markup(text: string): void {
    this.#markup += text;
  }

  add(step: Step): void {
    this.finish().push(step);
  }

  finish(): Step[] {
    if (this.#markup) {
      const encoded = chunk(this.#markup);
      this.#steps.push((out) => out.markup(encoded));
      this.#markup = "";
    }
    return this.#steps;
  }
}

function valueStep({ kind, written, opening }: Name, { index, key }: Operand): Step {
  const rule = rules[kind];
  return (out, values) => {
    const value = valueAt(values, index, key);
    // The printer knows the rule for text, and writes a number without making a string of it.
    if (kind === "text" && value !== bare) out.attribute(opening, value);
    else writeAttribute(out, opening, value === bare || rule(value, written));
  };
}

function addClasses(steps: Steps, name: Name, operands: Operand[], quote: (text: string) => string): void {
  const given = operands.filter(({ literal }) => literal !== true && literal !== "");
  // With a name that is always there, so is the attribute, and each other item knows on which side its space goes.
  const anchor = given.findIndex(({ literal }) => literal !== undefined);
  if (anchor < 0) {
    return steps.add((out, values) => {
      let text: string | undefined;
      for (const { index, key } of given) text = joinClasses(text, classText(valueAt(values, index, key)));
      out.attribute(name.opening, text);
    });
  }
  steps.markup(name.opening.text);
  for (const [position, { literal, index, key }] of given.entries()) {
    if (typeof literal === "string") steps.markup((position > anchor ? " " : "") + quote(literal));
    else steps.add((out, values) => moreClasses(out, valueAt(values, index, key), position < anchor));
  }
  steps.markup('"');
}

/** `tag` is in lower case. Of `out`, the plan depends on the syntax, and on whether the page has a nonce. */
export function makePlan(out: Printer, tag: string, written: readonly WrittenAttribute[], values: unknown[]): Plan {
  const isXml = out.surroundings.syntax === "xml";
  const escapeText = out.surroundings.escape ?? escape;
  const quote = (text: string): string => escapeText(text, inAttribute);
  const entries = listEntries(written, values);
  const hasNonce = !isXml && takesNonce(tag) && Boolean(out.page.nonce);
  if (hasNonce) entries.push(["nonce", { literal: true, index: -1, key: undefined }]);
  const merged = merge(tag, isXml, entries);
  const httpEquiv = tag === "meta" ? merged.get("http-equiv")?.values[0] : undefined;
  const htmlTag = isXml ? "" : tag;

  const steps = new Steps();
  for (const [key, { name, values: operands }] of merged) {
    const operand = operands[0]!;
    const { literal } = operand;
    const bareMarkup = isXml ? ` ${name.written}=""` : ` ${name.written}`;
    const markup = typeof literal === "string" ? `${name.opening.text}${quote(literal)}"` : literal && bareMarkup;
    const step: Step = markup ? (out) => out.raw(markup) : valueStep(name, operand);
    if (key === "value" && takesValue(htmlTag)) continue;
    if (key === "class") addClasses(steps, name, operands, quote);
    else if (key === "nonce" && hasNonce) steps.add((out) => out.attribute(name.opening, out.page.nonce));
    else if (key === "selected" && htmlTag === "option") {
      // In a `<select value>`, the value alone decides.
      steps.add((out, values) => {
        if (!out.surroundings.selection) step(out, values);
      });
    } else if (markup) steps.markup(markup);
    else if (key === "content" && httpEquiv) {
      const print = valueStep(name, { literal, index: 0, key: undefined });
      steps.add((out, values) => print(out, [metaContent(read(values, operand), read(values, httpEquiv))]));
    } else steps.add(step);
  }
  const hasValue = takesValue(htmlTag) || htmlTag === "option";
  return { steps: steps.finish(), value: hasValue ? merged.get("value")?.values[0] : undefined };
}

// Once the keys of an element's spreads are known, so is all but the values: the order, which of two wins, each rule and
// the markup in between. A plan holds that.
import { takesNonce, takesValue } from "../html/elements.ts";
import { type Chunk, chunk } from "../output/buffer.ts";
import { escape, inAttribute } from "../output/escape.ts";
import { trusted } from "../values/html.ts";
import type { Printer } from "../values/printer.ts";
import { classText, joinClasses, moreClasses } from "./class.ts";
import { merge } from "./merge.ts";
import type { Name } from "./names.ts";
import { bare, metaContent, rules } from "./rules.ts";
import { writeAttribute } from "./toggles.ts";

/** Literal text, `true` for a bare name, or the index of a value. */
export type Operand = string | true | number;

type Print = (out: Printer, values: unknown[]) => void;

/** Static markup, and then what only the render knows. */
interface Step {
  markup: Chunk | undefined;
  print: Print | undefined;
}

export interface Plan {
  steps: Step[];
  /** The `value` of a `<select>`, `<textarea>` or `<option>`, on which the element's content depends. */
  value: Operand | undefined;
}

export function read(values: unknown[], operand: Operand): unknown {
  if (typeof operand === "number") return values[operand];
  return operand === true ? bare : trusted(operand);
}

/** Collects steps, and joins the static markup between two values. */
class Steps {
  readonly #steps: Step[] = [];
  #markup = "";

  markup(text: string): void {
    this.#markup += text;
  }

  add(print: Print | undefined): void {
    this.#steps.push({ markup: this.#markup ? chunk(this.#markup) : undefined, print });
    this.#markup = "";
  }

  finish(): Step[] {
    if (this.#markup) this.add(undefined);
    return this.#steps;
  }
}

function printByRule(out: Printer, { kind, written, opening }: Name, value: unknown): void {
  writeAttribute(out, opening, value === bare || rules[kind](value, written));
}

function valuePrinter(name: Name, index: number): Print {
  const { kind, written, opening } = name;
  const rule = rules[kind];
  const isText = kind === "text";
  return (out, values) => {
    const value = values[index];
    if (typeof value === "symbol") printByRule(out, name, value);
    // The printer knows the rule for text, and writes a number without making a string of it.
    else if (isText) out.attribute(opening, value);
    else writeAttribute(out, opening, rule(value, written));
  };
}

function addClasses(steps: Steps, name: Name, operands: Operand[], quote: (text: string) => string): void {
  const given = operands.filter((operand) => operand !== true && operand !== "") as (string | number)[];
  // With a name that is always there, so is the attribute, and each other item knows on which side its space goes.
  const anchor = given.findIndex((operand) => typeof operand === "string");
  if (anchor < 0) {
    return steps.add((out, values) => {
      let text: string | undefined;
      for (const operand of given) text = joinClasses(text, classText(read(values, operand)));
      out.attribute(name.opening, text);
    });
  }
  steps.markup(name.opening.text);
  for (const [position, operand] of given.entries()) {
    if (typeof operand === "string") steps.markup((position > anchor ? " " : "") + quote(operand));
    else steps.add((out, values) => moreClasses(out, values[operand], position < anchor));
  }
  steps.markup('"');
}

/** `tag` is in lower case. Of `out`, the plan depends on the syntax, and on whether the page has a nonce. */
export function makePlan(out: Printer, tag: string, entries: [string, Operand][]): Plan {
  const isXml = out.context.syntax === "xml";
  const escapeText = out.context.escape ?? escape;
  const quote = (text: string): string => escapeText(text, inAttribute);
  const htmlTag = isXml ? "" : tag;
  const hasNonce = takesNonce(htmlTag) && Boolean(out.page.nonce);
  const merged = merge<Operand>(tag, isXml, hasNonce ? [...entries, ["nonce", true]] : entries);
  const httpEquiv = tag === "meta" ? merged.get("http-equiv")?.values[0] : undefined;

  const steps = new Steps();
  for (const [key, { name, values: operands }] of merged) {
    const operand = operands[0]!;
    if (key === "value" && takesValue(htmlTag)) continue;
    if (key === "class") addClasses(steps, name, operands, quote);
    else if (key === "nonce" && hasNonce) steps.add((out) => out.attribute(name.opening, out.page.nonce));
    else if (key === "selected" && htmlTag === "option") {
      steps.add((out, values) => {
        // In a `<select value>`, the value alone decides.
        if (!out.context.selection) printByRule(out, name, read(values, operand));
      });
    } else if (operand === true) steps.markup(isXml ? ` ${name.written}=""` : ` ${name.written}`);
    else if (typeof operand === "string") steps.markup(`${name.opening.text}${quote(operand)}"`);
    else if (key === "content" && httpEquiv !== undefined) {
      steps.add((out, values) => printByRule(out, name, metaContent(values[operand], read(values, httpEquiv))));
    } else steps.add(valuePrinter(name, operand));
  }
  const hasValue = takesValue(htmlTag) || htmlTag === "option";
  return { steps: steps.finish(), value: hasValue ? merged.get("value")?.values[0] : undefined };
}

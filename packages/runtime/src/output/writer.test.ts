import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { slot } from "../values/html.ts";
import { page, raw, view } from "../index.ts";
import { capacity, chunk } from "./buffer.ts";
import type { Printer } from "../values/printer.ts";

const unit = fc.oneof(
  fc.constantFrom(
    "&",
    "<",
    ">",
    '"',
    "'",
    "a",
    "b",
    " ",
    "\0",
    "\x7f",
    "\x80",
    "é",
    "\u07ff",
    "\u0800",
    "日",
    "\ufeff",
    "\uffff",
  ),
  fc.constantFrom("😀", "\u{10ffff}", "\ud800", "\udbff", "\udc00", "\udfff"),
);
const text = fc.oneof(
  fc.string({ unit, maxLength: 12 }),
  fc.string({ unit, minLength: 55, maxLength: 140 }),
  fc
    .tuple(fc.nat(700), unit, fc.nat(70))
    .map(([before, middle, after]) => "x".repeat(before) + middle + "y".repeat(after)),
  fc.integer({ min: 0, max: 140 }).map((length) => '"'.repeat(length)),
);
const number = fc.oneof(
  fc.nat(20),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.double(),
  fc.constantFrom(99, 100, 9999, 10000, 2 ** 31),
);
const step = fc.oneof(
  fc.tuple(fc.constantFrom("text", "attribute", "markup", "raw", "nested"), text),
  fc.tuple(fc.constant("text"), number),
  fc.tuple(fc.constant("attribute"), number),
);

function write(out: Printer, [kind, value]: [string, any]) {
  if (kind === "text") out.text(value);
  else if (kind === "attribute") out.attribute(chunk(' a="'), value);
  else if (kind === "markup") out.markup(chunk(value));
  else if (kind === "raw") out.text(raw(value));
  else out.raw(view(slot((inner) => inner.text(value))));
}

function reference([kind, value]: [string, any]) {
  const whole = String(value).toWellFormed();
  if (kind === "markup" || kind === "raw") return whole;
  const escaped = whole.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return kind === "attribute" ? ` a="${escaped.replaceAll('"', "&quot;")}"` : escaped;
}

function expectAgreement(lead: string, steps: [string, any][]) {
  const content = slot((out) => {
    out.raw(lead);
    for (const entry of steps) write(out, entry);
  });
  const expected = lead + steps.map(reference).join("");
  expect(Buffer.compare(page(content, { fragment: true }).toBytes(), Buffer.from(expected))).toBe(0);
  expect(view(content) === expected).toBe(true);
  expect(page(content).body === expected).toBe(true);
}

describe("the byte writer agrees with string concatenation", () => {
  test("for any writes", () => {
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30 }), (steps) => expectAgreement("", steps)),
      { seed: 1, numRuns: 500 },
    );
  });

  test("at every distance from the end of the buffer", () => {
    const samples = fc.sample(fc.array(step, { minLength: 3, maxLength: 8 }), { seed: 2, numRuns: 1100 });
    for (const [distance, steps] of samples.entries()) expectAgreement("-".repeat(capacity - distance), steps);
  });

  test.each(["é", "日", "😀", "\ud800", "<", '"'])("for a value of %j that is longer than the buffer", (character) => {
    for (const kind of ["text", "attribute", "markup", "raw"]) {
      for (const lead of ["", "-", "--", "---"]) expectAgreement(lead, [[kind, character.repeat(capacity + 3)]]);
    }
  });
});

describe("the shared buffer", () => {
  test("keeps a page whole while later ones render", () => {
    const earlier = page(raw("first"), { fragment: true });
    const bytes = earlier.toBytes();
    page(raw("x".repeat(capacity * 3)));
    expect(earlier.toString()).toBe("first");
    expect(Buffer.from(bytes).toString()).toBe("first");
  });

  test("gives bytes that are the caller's own", () => {
    const rendered = page(raw("abc"), { fragment: true });
    const bytes = rendered.toBytes();
    expect(bytes.buffer.byteLength).toBe(3);
    bytes.fill(0);
    expect(rendered.toString()).toBe("abc");
  });

  test("shows nothing of a nested render that threw", () => {
    const failing = slot((out) => {
      out.raw("secret".repeat(capacity / 4));
      throw new Error("stop");
    });
    const outer = slot((out) => {
      out.raw("a");
      expect(() => view(failing)).toThrow("stop");
      out.raw("b");
    });
    expect(view(outer)).toBe("ab");
  });
});

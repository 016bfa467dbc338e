import fc from "fast-check";
import { parseFragment, serialize } from "parse5";
import { expect, test } from "vitest";
import { checkPage } from "./index.ts";

const check = (body: string) => checkPage({ body, shell: null, isComplete: true });
const tagAt = (body: string, offset: number) => /^[^>]*>/.exec(body.slice(offset))![0];
const lost = (body: string) =>
  check(body).flatMap(({ describe, offset }) => (describe("there").code === "lost-element" ? tagAt(body, offset) : []));

const row = "<tr><td>a</td></tr>";

test.each([
  [`<p>1</p>${row}${row}`, ["<tr>"]],
  [`${row}<div><form></form></div>`, ["<form>"]],
  [`<hx-partial><p>1</p>${row}</hx-partial>`, ["<tr>"]],
  [`<p>1</p><hx-partial>${row}</hx-partial>`, []],
  [`<hx-partial><form></form></hx-partial>${row}<p>1</p>`, []],
])("%s loses %j", (body, expected) => expect(lost(body)).toEqual(expected));

test("a fragment has a finding exactly if parse5 drops one of its tags", () => {
  const pieces = [
    ...["p", "form", "table", "td", "th", "caption", "colgroup", "tbody"].map((name) => `<${name} n></${name}>`),
    "<col n>",
    "<tr n><td n><form n></form><table n></table></td></tr>",
    "<tfoot n><tr n></tr></tfoot>",
    "<div n><form n></form></div>",
    "<div n><table n></table></div>",
    "<template n><tr n></tr></template>",
    "<!-- a -->",
  ];
  const count = (markup: string) => markup.match(/ n\b/g)?.length ?? 0;
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 4 }), (chosen) => {
    const body = chosen.join("");
    const isDropped = count(serialize(parseFragment(`<template>${body}</template>`))) < count(body);
    expect(lost(body).length, body).toBe(Number(isDropped));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ['<b class="a" hx-post="/" hx-swap="outerHTML swap:1s"></b>', "a"],
  ['<b class="a" data-hx-get="/" hx-target="this" hx-swap="outerMorph"></b>', "a"],
  ['<p class="a b"><b class="c" hx-get="/" hx-target="closest p.b" hx-swap="outerHTML"></b></p>', "a b"],
  ['<p class="a" id="x"><b hx-get="/" hx-target="#x" hx-swap="morph"></b></p>', "a"],
  ['<p class="a" hx-target="this" hx-swap="outerHTML"><b class="c" hx-get="/"></b></p>', "a"],
  ['<p class="a" hx-target:inherited="this" hx-swap:inherited="outerHTML"><b hx-get="/"></b></p>', "a"],
  ['<p hx-get="/" hx-swap="outerHTML"><b class="a" hx-get="/"></b></p>', undefined],
  ['<b class="a" hx-get="/"></b>', undefined],
  ['<b class="a" hx-get="/" hx-swap="morph:innerHTML"></b>', undefined],
  ['<b class="a" hx-get="/" hx-target="#other" hx-swap="outerHTML"></b>', undefined],
  ['<b class="a" hx-get="/" hx-select=".a" hx-swap="outerHTML"></b>', undefined],
])("%s swaps out an element with the classes %j", (body, expected) => {
  expect(check(body).map(({ swap }) => swap.classes.join(" "))).toEqual(expected ? [expected] : []);
});

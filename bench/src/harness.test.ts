import { expect, test } from "vitest";
import { assertSameDom, describeDom } from "./dom.js";
import { leadFigures } from "./figures.js";
import { interleave } from "./race.js";
import { headline, summary } from "./report/headline.js";
import { loadWorkload, mainWorkloads } from "./workloads.js";

const compare = (html) => () =>
  assertSameDom(describeDom(html), describeDom('<p class="a" id="b">1 &lt;b> 2</p>'), "An engine");

test("engines may differ in markers, spacing, quoting and scope classes", () => {
  expect(compare("<!--[--><p id=b class='a svelte-x1'>\n1 &#60;b&gt;<!----> 2</p>\n")).not.toThrow();
});

test.each([
  '<p class="a" id="b">1 <b> 2</p>',
  '<p class="a">1 &lt;b> 2</p>',
  '<p class="a c" id="b">1 &lt;b> 2</p>',
  '<p class="a" id="b">1 &lt;b>2</p>',
  '<p class="a" id="b">1 &lt;b> 2</p><style>p {}</style>',
  "",
])("%j is another DOM", (html) => {
  expect(compare(html)).toThrow("An engine gives another DOM");
});

test("data sets are seeded, and differ from each other", () => {
  const { dataSets } = loadWorkload("tree");
  const texts = dataSets.map((props) => JSON.stringify(props));
  expect(loadWorkload("tree").dataSets).toEqual(dataSets);
  expect(new Set(texts).size).toBe(40);
  expect(texts[0].match(/"label"/g)).toHaveLength(1093);
});

test("rounds are interleaved, and give medians", async () => {
  const samples = { a: [1, 100, 3], b: [9, 7, 8] };
  let order = "";
  const medians = await interleave([{ name: "a" }, { name: "b" }], 3, ({ name }) => {
    order += name;
    return samples[name].shift();
  });
  expect(order).toBe("abbaab");
  expect(Object.fromEntries(medians)).toEqual({ a: 3, b: 8 });
});

test.each(mainWorkloads.filter((name) => name !== "japanese" && name !== "awaiting"))(
  "%s has ASCII data too",
  (name) => {
    expect(JSON.stringify(loadWorkload(name, "ascii", 10).dataSets)).not.toMatch(/[^\0-\x7f]/);
  },
);

const timing = (label, times) => ({ label, medians: new Map(Object.entries(times)) });

test("a figure is against the fastest peer, and is rounded down", () => {
  expect(leadFigures("To bytes", [timing("search", { tidos: 1, react: 9, pug: 1.499 })])).toEqual([
    { measure: "To bytes, search", value: "1.49× Pug" },
  ]);
});

test("the headline is the range over all workloads and both kinds of data, and names the worst", () => {
  const result = (...timings) => ({ timings, figures: [{ measure: "", value: "" }] });
  const text = headline({
    bytes: result(timing("search", { tidos: 1, pug: 2 }), timing("head", { tidos: 1, pug: 1.2 })),
    ascii: result(timing("search", { tidos: 1, pug: 3.08 }), timing("head", { tidos: 1, pug: 1, marko: 0.89 })),
  }).replaceAll("\n", " ");
  expect(text).toContain("**0.8 to 3.0 times as fast**");
  expect(text).toContain("slowest, relative to Marko, on a small page with 11 head entries.");
});

test("the summary gives the worst figure with the best", () => {
  const dev = [
    timing("first page", { tidos: 1, svelte: 1.25 }),
    timing("edit", { tidos: 1, svelte: 1.5 }),
    timing("typo", { tidos: 1, svelte: 0.99 }),
  ];
  const table = summary({ dev: { timings: dev } }).replaceAll(/ +/g, " ");
  expect(table).toContain("dev server | Svelte | 1.2 |");
  expect(table).toContain("mended | Svelte | 0.9 to 1.5 |");
});

import { expect, test } from "vitest";
import { assertSameDom, describeDom } from "./dom.js";
import { interleave } from "./race.js";
import { judgeLead } from "./verdicts.js";
import { loadWorkload } from "./workloads.js";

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

test("a target is judged against the fastest peer", () => {
  const medians = new Map(Object.entries({ tidos: 1, react: 9, pug: 1.499 }));
  expect(judgeLead("search", { label: "", medians }, 1.5, "all")).toMatchObject([{ figure: "1.49× Pug", met: false }]);
});

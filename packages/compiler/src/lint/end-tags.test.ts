import { expect, test } from "vitest";
import { diagnose } from "../../test/diagnose.ts";
import { bodyOf, outline } from "../../test/markup-trees.ts";
import { render } from "../../test/render.ts";
import { htmlElements } from "./tables.generated.ts";

const inners = ["<p>x", "<li>x", "<dd>x", "<dt>x<dd>y", "<li><p>x", "<option>x", "<rt>x", "<rt><p>x"];
/** parse5 reads a `<select>` as browsers used to, and the others make the document's own tags. */
const outers = [...htmlElements.keys(), "my-box"].filter((name) => !/^(select|html|head|body|frameset)$/.test(name));

test("an end tag is told of exactly where parse5 builds another tree from the source than from the output", async () => {
  const counts = { told: 0, same: 0 };
  const wrong = [];
  const pairs = [
    // The parts of a ruby end each other only inside one.
    ...outers.map((name) =>
      /^r(b|p|tc?)$/.test(name) ? [`<ruby><${name}>`, `</${name}></ruby>`] : [`<${name}>`, `</${name}>`],
    ),
    ["<svg><foreignObject>", "</foreignObject></svg>"],
    ["<table><tr><td>", "</table>"],
  ];
  for (const [open, close] of pairs) {
    for (const inner of inners) {
      const source = `<main>${open}${inner}${close}z</main>`;
      const found = diagnose(source);
      if (found.some(({ severity }) => severity === "error")) continue;
      const isTold = found.some(({ code }) => code === "misnested-tags");
      counts[isTold ? "told" : "same"]++;
      const differs = outline(bodyOf(source)) !== outline(bodyOf(await render(source)));
      if (differs !== isTold) wrong.push(`${source} is ${isTold ? "" : "not "}told`);
    }
  }
  expect(wrong).toEqual([]);
  expect(Math.min(counts.told, counts.same)).toBeGreaterThan(200);
});

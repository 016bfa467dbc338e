import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyTrees, bodyOf, element, outline, write } from "../../../test/markup-trees.ts";
import { validHtml } from "../../../test/valid-html.ts";
import { checkPage } from "./index.ts";

const whole = { shell: '<!doctype html><html><head></head><body id="top">', isComplete: true };

/** Each finding's code, and the text at its place. */
function check(body: string, page = {}) {
  return checkPage({ body, ...whole, ...page }).map(
    ({ describe, offset }) => `${describe("there").code} ${/^[^>]*>?/.exec(body.slice(offset))![0]}`,
  );
}

describe("nesting", () => {
  test.each([
    ["<p><div>a</div></p>", "<div>"],
    ["<p><b><ul></ul></b></p>", "<ul>"],
    ["<p><p a>a</p></p>", "<p a>"],
    ["<ul><li><li a>a</li></li></ul>", "<li a>"],
    ["<a><span><a b></a></span></a>", "<a b>"],
    ["<table><tbody><div></div></tbody></table>", "<div>"],
    ["<table><tr><td><tr a><td>a</td></tr></td></tr></table>", "<tr a>"],
    ["<table> a</table>", "a</table>"],
    ["<tr><td>a</td></tr>", "<tr>"],
    ["<svg><p>a</p></svg>", "<p>"],
  ])("%s", (body, place) => expect(check(body)).toEqual([`rendered-nesting ${place}`]));

  test("a fragment may be a part of a table", () => {
    expect(check("<tr><td>a</td></tr>", { shell: null })).toEqual([]);
  });

  test("comments, scripts and self-closing SVG hold no elements", () => {
    expect(
      check('<p><!--<div>--><script>"<div>"</script><svg><desc/><path/></svg></p><svg><g/></svg><div></div>'),
    ).toEqual([]);
  });

  test("whatever parse5 rearranges is found", () => {
    let rearranged = 0;
    const property = fc.property(anyTrees, (children) => {
      const trees = [element("main", children)];
      const body = write(trees);
      // The first element in a template decides how the rest is read, which only the compiler's own check follows.
      if (body.includes("<template") || outline(bodyOf(body)) === outline(trees)) return;
      rearranged++;
      expect(check(body), body).not.toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
    expect(rearranged).toBeGreaterThan(300);
  });

  test("valid HTML has no finding, whichever end tags it leaves out", () => {
    const property = fc.property(validHtml, (body) => {
      expect(
        check(body).filter((finding) => finding.startsWith("rendered-nesting")),
        body,
      ).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe("ids", () => {
  test.each([
    ["<i id=\"a&amp;b\"></i><b id='a&#38;b'></b>", ["duplicate-id <b id='a&#38;b'>"]],
    ['<i id="a"></i><b id="A"></b><i id=""></i><i id=""></i>', []],
    ['<i id="a"></i><template shadowrootmode="open"><b id="a"></b></template><noscript><b id="a"></b></noscript>', []],
    ['<label for="a">a</label><textarea id="a"></textarea><p aria-labelledby=" top a"></p>', []],
    ['<label for="a">a</label>', ['missing-id <label for="a">']],
    ['<p id="a" aria-labelledby="a b"></p>', ['missing-id <p id="a" aria-labelledby="a b">']],
    [
      '<output for="a"></output><template shadowrootmode="open"><b id="a"></b></template>',
      ['missing-id <output for="a">'],
    ],
    ['<label for="a">a</label><template x-if="b"><input id="a"><label for="c">c</label></template>', []],
  ])("%s", (body, expected) => expect(check(body)).toEqual(expected));

  test.each([{ shell: null }, { isComplete: false }])("with %j, the id may yet come", (page) => {
    expect(check('<label for="a">a</label>', page)).toEqual([]);
  });
});

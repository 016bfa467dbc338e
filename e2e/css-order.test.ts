import { describe, expect, test } from "vitest";
import { page } from "#runtime";
import { load as loadModule, render } from "../packages/compiler/test/render.ts";
import { renderDocument, useStyledTab } from "./support/styles.ts";

const { open, computed, load, tab } = useStyledTab();

/** A file's name decides its hash, and these sort on both sides of `main.tidos`. */
const names = ["A", "B", "C", "D", "E", "F"];
const layout = (css: string) => `<html><body>{props.children}</body></html>${css}`;

describe("a page's rule for <html> or <body> beats its layout's", () => {
  test.each([
    [":root { order: 1 }", ":root { order: 2 }", "html"],
    [":root { order: 1 } .dark { order: 3 }", ":root { order: 2 }", "html"],
    ["* { order: 0 } body { order: 1 }", "body { order: 2 }", "body"],
    ["* { order: 1 }", "body { order: 2 }", "body"],
    [":is(body, p) { order: 1 }", "body { order: 2 }", "body"],
  ])("%s against %s", async (outer, inner, selector) => {
    for (const name of names) {
      await open(`<${name}><p></p></${name}><style>${inner}</style>`, { [name]: layout(`<style>${outer}</style>`) });
      expect(await computed(selector, "order"), name).toEqual(["2"]);
    }
  });

  test("from a scopedCss() file", async () => {
    const files = { A: layout("<style>:root { order: 1 }</style>"), "a.css": ":root { order: 2 }" };
    await open('<A><p class={scopedCss("./a.css")}></p></A>', files);
    expect(await computed("html", "order")).toEqual(["2"]);
  });

  test("and still loses to a more specific global rule, where no layout styles the element", async () => {
    await open('<body class="dark"></body><A /><style global>body.dark { order: 1 }</style>', {
      A: "<style>body { order: 2 }</style>",
    });
    expect(await computed("body", "order")).toEqual(["1"]);
  });
});

test.each([
  [".wide { order: 0 }", "body"],
  [":root { order: 0 }", "body"],
  ["body { order: 0 }", "html"],
])("in a layout with %s, a page's rule for %s loses to a more specific global one", async (outer, tag) => {
  const shell = '<html class="dark"><body class="dark">{props.children}</body></html>';
  const A = `${shell}<style>${outer}</style><style global>${tag}.dark { order: 1 }</style>`;
  await open(`<A /><style>${tag} { order: 2 }</style>`, { A });
  expect(await computed(tag, "order")).toEqual(["1"]);
});

describe("a layer order holds whatever the files are called", () => {
  const rules = "@layer ui { p { order: 2 } } @layer base { p { order: 1 } }";
  test.each([
    ["<style>@layer base, ui;</style>", `<style>${rules}</style>`],
    ["<style>@layer base, ui;</style>", `<style global>${rules}</style>`],
    ["<style global>@layer base, ui;</style>", `<style>${rules}</style>`],
  ])("%s with %s", async (order, styles) => {
    for (const name of names) {
      for (const outer of [layout(order), `{props.children}${order}`]) {
        await open(`<${name}><p></p></${name}>${styles}`, { [name]: outer });
        expect(await computed("p", "order"), name).toEqual(["2"]);
      }
    }
  });

  test("and is not repeated where it already comes first", async () => {
    const html = await renderDocument("<A><p></p></A><style>@layer ui { p { top: 0 } }</style>", {
      A: layout("<style global>@layer base, ui;</style>"),
    });
    expect(html.match(/@layer base/g)).toHaveLength(1);
  });
});

test("a nested view transition rule matches as its flat spelling does", async () => {
  await open("<p></p><style>.back { &::view-transition-old(root) { order: 1 } }</style>");
  const order = await tab().evaluate(async () => {
    document.documentElement.classList.add("back");
    await document.startViewTransition(() => {}).ready;
    return getComputedStyle(document.documentElement, "::view-transition-old(root)").order;
  });
  expect(order).toBe("1");
});

describe("in a declarative shadow root", () => {
  const shadow = (content: string) => `<div id="host"><template shadowrootmode="open">${content}</template></div>`;
  const styled = "<p></p><style>p { order: 1 }</style>";
  const files = {
    Styled: styled,
    Global: "<p></p><style global>p { order: 1 }</style>",
    Late: `---\nawait new Promise((resolve) => setTimeout(resolve));\n---\n${styled}`,
    LateSheet: `---\nawait 0;\nconst name = scopedCss("./a.css");\nawait 0;\n---\n<p class={name}></p>`,
    Slotting: shadow("{props.children}"),
    Classed: shadow("<p class={props.class}></p>"),
    "a.css": "& { order: 1 }",
  };
  // Playwright's selectors look into open shadow roots.
  const inRoot = () => computed("#host p", "order");

  test.each([
    ["a component", shadow("<Styled />")],
    ["a component with a global block", shadow("<Global />")],
    ["a component that is also used outside", `<Styled />${shadow("<Styled />")}<Styled />`],
    ["an async component", shadow("<Late />")],
    ["an awaited block", shadow("{#await Promise.resolve()}…{:then}<Styled />{/await}")],
    ["a nested root", shadow(shadow("<Styled />"))],
    ["the file's own element", `${shadow("<p></p>")}<style>p { order: 1 }</style>`],
    ["slot content", "<Slotting><p></p></Slotting><style>p { order: 1 }</style>"],
    ["a passed class", '<Classed class="a" /><style>.a { order: 1 }</style>'],
    ["scopedCss()", shadow('<p class={scopedCss("./a.css")}></p>')],
    ["scopedCss() that is called outside", '<Classed class={scopedCss("./a.css")} />'],
    ["scopedCss() between two awaits", shadow("<LateSheet />")],
  ])("%s is styled", async (_name, markup) => {
    await open(markup, files);
    expect(await inRoot()).toEqual(["1"]);
  });

  test("a fragment is styled, and its styles have the nonce", async () => {
    const main = `---\nimport Styled from "./Styled.tidos";\n---\n${shadow("<Styled />")}`;
    const html = String(await render({ "main.tidos": main, "Styled.tidos": styled }, {}, { nonce: "abc" }));
    await load(`<meta http-equiv="content-security-policy" content="style-src 'nonce-abc'">${html}`);
    expect(await inRoot()).toEqual(["1"]);
    await tab().goto("about:blank");
  });

  test("a root in a streamed block is styled", async () => {
    const block = `{#await new Promise((resolve) => setTimeout(resolve, 20))}…{:then}${shadow("<Styled />")}{/await}`;
    const main = `---\nimport Styled from "./Styled.tidos";\n---\n${block}`;
    const response = await page(
      (await loadModule({ "main.tidos": main, "Styled.tidos": styled })).default,
    ).toResponse();
    const html = await response.text();
    expect(html).toContain("…");
    await load(html);
    await expect.poll(inRoot, { timeout: 30_000 }).toEqual(["1"]);
    await tab().goto("about:blank");
  });

  test("a root in a named fragment is styled", async () => {
    const main = `<i></i>{#fragment part}${shadow("<p></p>")}{/fragment}<style>p { order: 1 }</style>`;
    await load(String(await render(main, {}, { only: "part" })));
    expect(await inRoot()).toEqual(["1"]);
  });

  test("the page's styles and a nested root's stay out", async () => {
    await open(`<Global />${shadow(`<p></p>${shadow("<Global />")}`)}`, files);
    expect(await inRoot()).toEqual(["0", "1"]);
  });

  test("a root with nothing to style, and an ordinary template, get no style", async () => {
    const html = await renderDocument(`${shadow("<p></p>")}<template><Styled /></template>`, files);
    expect(html).toMatch(/"open"><p><\/p><\/template><\/div><template><p class="[\w-]+"><\/p><\/template>/);
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { describe, expect, test } from "vitest";
import { renderDocument, useStyledTab } from "./support/styles.ts";

const modules = new URL("../node_modules/", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, modules), "utf8");

const files = readdirSync(new URL("govuk-frontend", modules), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html"))
  .sort()
  .map((path) => ({ path, source: read(join("govuk-frontend", path)) }));

/** Indentation may differ, and so may whitespace where HTML ignores it. */
function describeChildren(parent: DefaultTreeAdapterTypes.Element, keepsSpace = false): unknown[] {
  return parent.childNodes.flatMap((node): unknown[] => {
    if ("tagName" in node) {
      const children = describeChildren(node, keepsSpace || ["pre", "textarea"].includes(node.tagName));
      return [{ tag: node.tagName, namespace: node.namespaceURI, attributes: node.attrs, children }];
    }
    if (!("value" in node)) return [{ comment: "data" in node && node.data }];
    if (keepsSpace || /[^ \t\n]/.test(node.value)) return [node.value];
    if (["table", "thead", "tbody", "tfoot", "tr", "colgroup"].includes(parent.tagName)) return [];
    return [node.value.includes("\n") ? "\n" : node.value];
  });
}

function bodyOf(html: string) {
  const root = parse(html).childNodes.at(-1) as DefaultTreeAdapterTypes.Element;
  return describeChildren(root.childNodes.at(-1) as DefaultTreeAdapterTypes.Element);
}

describe("govuk-frontend's HTML, compiled as a component, gives the DOM of its source", () => {
  test("there are 293 files", () => expect(files).toHaveLength(293));

  test.each(files)("$path", async ({ source }) => {
    expect(bodyOf(await renderDocument(source))).toEqual(bodyOf(`<!doctype html><body>${source.trim()}`));
  });
});

describe("a page of those files has the computed styles that it has unscoped", () => {
  const { load, tab } = useStyledTab();
  const markup = files.map(({ source }) => source.trim()).join("\n");

  /** A text for each element that `selector` finds, and for each of its pseudo-elements that has content. */
  async function stylesOf(html: string, selector: string): Promise<string[]> {
    await load(html);
    const { distinct, indexes } = await tab().$$eval(selector, (elements) => {
      const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith("--"));
      // Most elements look like some other, and sending each text once is much quicker.
      const texts = new Map<string, number>();
      const indexes = elements.flatMap((element) =>
        ["", "::before", "::after"].flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo);
          if (pseudo && style.content === "none") return [];
          const text = [
            element.localName + pseudo,
            ...names.map((name) => `${name}: ${style.getPropertyValue(name)}`),
          ].join("\n");
          if (!texts.has(text)) texts.set(text, texts.size);
          return [texts.get(text)!];
        }),
      );
      return { distinct: [...texts.keys()], indexes };
    });
    return indexes.map((index) => distinct[index]!);
  }

  const govuk = "govuk-frontend/dist/govuk/govuk-frontend.min.css";
  const pico = "@picocss/pico/css/pico.css";
  test.each([
    [govuk, 400, ""],
    [govuk, 1280, '<html class="govuk-template"><body class="govuk-template__body govuk-frontend-supported">'],
    [pico, 1280, ""],
    [pico, 400, '<html data-theme="dark"><body>'],
  ])("%s, %i pixels wide, in the shell %j", { timeout: 600_000 }, async (path, width, shell) => {
    const style = `<style>${read(path)}</style>`;
    const page = shell ? `${shell}${markup}</body></html>` : markup;
    // A shell that the component does not write is not the component's to style.
    const selector = shell ? "html, body, body *" : "body *";
    await tab().setViewportSize({ width, height: 800 });
    const expected = await stylesOf(`<!doctype html><html lang="en">${style}${page}`, selector);
    const actual = await stylesOf(await renderDocument(page + style), selector);
    expect(actual).toHaveLength(expected.length);
    expect(expected.length).toBeGreaterThan(3000);
    for (const [index, text] of expected.entries()) expect(actual[index]).toBe(text);
  });
});

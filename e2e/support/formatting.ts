// Compares pages in Chromium, before and after their components are formatted.
import fc from "fast-check";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { renderPage } from "../../packages/compiler/test/render.ts";
import { type Sample, widths } from "../../packages/prettier/test/corpus.ts";
import { format, formatFiles } from "../../packages/prettier/test/format.ts";
import { randomComponent, renderAll } from "../../packages/prettier/test/random-markup.ts";

/** The page's title and lines of text, and each box of each element. */
export function appearanceOf(tab: Page): Promise<string[]> {
  return tab.evaluate(() => [
    document.title,
    ...document.body.innerText.split("\n"),
    ...[...document.querySelectorAll("body *")].map((element) => {
      const boxes = [...element.getClientRects()].map(({ x, y, width, height }) => [x, y, width, height]);
      return `${element.localName} ${boxes.join(" ")}`;
    }),
  ]);
}

/** `pageAt` gives a document for a print width, or for `undefined` the one from the sources as they are. */
export async function expectSameAppearance(tab: Page, pageAt: (printWidth: number | undefined) => Promise<string>) {
  await tab.setContent(await pageAt(undefined));
  const before = await appearanceOf(tab);
  for (const printWidth of widths) {
    await tab.setContent(await pageAt(printWidth));
    expect(await appearanceOf(tab)).toEqual(before);
  }
}

export async function renderSample({ files, props }: Sample, printWidth: number | undefined, fragment = false) {
  const sources = printWidth ? await formatFiles(files, { printWidth }) : files;
  return (await renderPage(sources, props, { fragment })).toString();
}

/** One document of many samples. */
export async function renderSamples(samples: Sample[], printWidth: number | undefined) {
  let markup = "<!doctype html>";
  for (const sample of samples) markup += `<div>${await renderSample(sample, printWidth, true)}</div>`;
  return markup;
}

/** Generated components, each rendered in the middle of a line, with each of its sets of props. */
export function expectSameForRandomMarkup(tab: Page, seed: number, count: number) {
  const sources = fc.sample(randomComponent, { seed, numRuns: count });
  return expectSameAppearance(tab, async (printWidth) => {
    let markup = "<!doctype html><style>marquee { display: inline-block }</style>";
    for (const source of sources) {
      const rendered = await renderAll(printWidth ? await format(source, { printWidth }) : source);
      markup += rendered.map((each) => `<div>(${each})</div>`).join("");
    }
    // A marquee is the one inline block that may be nested in itself. Under another name, it keeps still.
    return markup.replaceAll("marquee", "still-box");
  });
}

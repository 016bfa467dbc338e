// An SVG file as a component must draw what it draws alone, in an <img>.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { page } from "#runtime";
import { load } from "../packages/compiler/test/render.ts";
import { svgComponent } from "../packages/compiler/test/svg.ts";
import { useStyledTab } from "./support/styles.ts";

const { tab, load: show } = useStyledTab();

const svg = (content: string, root = 'width="40" height="40" viewBox="0 0 40 40"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${content}</svg>`;
const gradient = '<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>';
const clip = '<clipPath id="c"><rect width="30" height="20"/></clipPath>';
const squares = ["dot-1", "dot-2", "x__dot-1", "Other"]
  .map((id, index) => `<rect id="${id}" x="${index * 10}" width="10" height="40"/>`)
  .join("");

const files: Record<string, string> = {
  "references in attributes": svg(
    `${gradient}${clip}<rect width="40" height="40" fill="url(#g)" style="clip-path:url(#c)"/>`,
  ),
  "references in its style": svg(
    `<style>.a { fill: url(#g) } #r { clip-path: url("#c") }</style>${gradient}${clip}<rect id="r" class="a" width="40" height="40"/>`,
  ),
  markers: svg(
    '<style>path { marker-end: url(#m) }</style><marker id="m" markerWidth="20" markerHeight="20"><rect width="20" height="20"/></marker><path d="M0 0h10"/>',
  ),
  "tests of parts of ids": svg(
    `<style>[id^="dot"] { fill: red } [id|=dot][id$="2"] { fill: lime } [id="other" i] { fill: blue } [id*="tidos"], [id^="t"] { opacity: 0 }</style>${squares}`,
  ),
  "a test of a part of a reference": svg(
    `<style>[fill^="url(#g"] { opacity: .5 } [id~=r] { x: 10px }</style>${gradient}<rect id="r" width="40" height="40" fill="url(#g)"/>`,
  ),
  "mistakes in its style": svg(
    `<style>.1st { fill: red } #dot-1 { fill: lime; fill blue }; #dot-2 { fill: red } #Other { fill: blue</style>${squares}`,
  ),
};
for (const name of ["illustrator", "inkscape", "figma", "sketch"]) {
  files[`the output of ${name}`] = readFileSync(new URL(`apps/svg/art/${name}.svg`, import.meta.url), "utf8");
}

/** The colors at a grid of points, coarse enough that the two ways of drawing round alike. */
async function drawingOf(selector: string) {
  const png = await tab().locator(selector).screenshot();
  return tab().evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    canvas.drawImage(image, 0, 0);
    const points = (length: number) => [1, 3, 5, 7].map((eighth) => Math.floor((length * eighth) / 8));
    const colors = points(image.height).flatMap((y) =>
      points(image.width).map((x) => canvas.getImageData(x, y, 1, 1).data.join()),
    );
    return { size: [image.width, image.height], colors };
  }, png.toString("base64"));
}

async function drawingAlone(source: string, attributes = "") {
  await show(`<!doctype html><img ${attributes} src="data:image/svg+xml;base64,${btoa(source)}">`);
  const drawing = await drawingOf("img");
  expect(new Set(drawing.colors).size).toBeGreaterThan(1);
  return drawing;
}

async function showPage(markup: string, source: string, options = {}) {
  const { default: Main } = await load(`---\nconst { Logo, later } = props;\n---\n${markup}`);
  const props = { Logo: svgComponent(source), later: new Promise((done) => setImmediate(done)) };
  await show(await (await page(Main, props, options).toResponse()).text());
}

test.each(Object.keys(files))(
  "after a hidden copy, a file with %s draws right, and so does the first",
  async (name) => {
    const expected = await drawingAlone(files[name]!);
    await showPage('<div hidden><Logo /></div><p><Logo class="shown" /></p>', files[name]!);
    expect(await drawingOf(".shown")).toEqual(expected);
    await tab().evaluate(() => document.querySelector("div")!.toggleAttribute("hidden"));
    expect(await drawingOf("div > svg")).toEqual(expected);
  },
);

test.each([
  ["in a streamed block", '<div hidden><Logo /></div>{#await later}{:then}<Logo class="shown" />{/await}'],
  ["after async work", '<div hidden>{later.then(() => Logo({}))}</div><Logo class="shown" />'],
  ["as the first, after async work", '{later.then(() => "")}<Logo class="shown" /><div hidden><Logo /></div>'],
  ["in a shadow root", '<Logo /><div><template shadowrootmode="open"><Logo class="shown" /></template></div>'],
])("%s too, also under a strict policy", async (_, markup) => {
  const source = files["references in its style"]!;
  const expected = await drawingAlone(source);
  await showPage(markup, source);
  expect(await drawingOf(".shown")).toEqual(expected);
  const policy = `<head><meta http-equiv="content-security-policy" content="style-src 'nonce-n'"></head>`;
  await showPage(policy + markup, source, { nonce: "n" });
  expect(await drawingOf(".shown")).toEqual(expected);
  // A policy outlasts its document's content.
  await tab().goto("about:blank");
});

test.each(['width="80" height="40" viewBox="0 0 40 20"', 'width="40" height="20"', 'width="30pt" height="15pt"'])(
  "one side scales a file with %s",
  async (root) => {
    const source = svg(squares.replace('id="Other"', 'fill="red"'), root);
    const expected = await drawingAlone(source, 'width="160"');
    for (const side of ["width={160}", 'height="80px"']) {
      await showPage(`<Logo ${side} />`, source);
      expect(await drawingOf("svg")).toEqual(expected);
    }
  },
);

test.each(['<Logo aria-label="Home" />', "<Logo><title>Home</title></Logo>"])("%s names a button", async (markup) => {
  await showPage(
    `<button>${markup}</button>`,
    svg('<title id="t">File</title>', 'aria-hidden="true" aria-labelledby="t"'),
  );
  const session = await tab().context().newCDPSession(tab());
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  expect(nodes.find(({ role }) => role?.value === "button")!.name!.value).toBe("Home");
});

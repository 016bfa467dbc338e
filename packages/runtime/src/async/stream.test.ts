import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { swapProgramFile, swapProgramModule } from "../../../../scripts/swap-program.js";
import { load } from "../../../compiler/test/render.ts";
import { replay } from "../../test/replay.ts";
import { gate, reader } from "../../test/streams.ts";
import { page } from "../index.ts";

test("the swap program is what the build makes of its source", async () => {
  expect(readFileSync(swapProgramFile, "utf8")).toBe(await swapProgramModule());
});

/** Finishes the blocks one flush at a time, the last first. Gives each flush, and the page. */
async function streamEach(count: number, content: string) {
  const { default: Blocks } = await load({
    "main.tidos": `---\nimport Late from "./Late.tidos";\n---\n{#for pending in props.list}{#await pending}…{:then n}<Late {n} />{/await}{/for}`,
    "Late.tidos": `---\nconst { n } = props;\n---\n${content}`,
  });
  const gates = Array.from({ length: count }, () => gate());
  const made = page(Blocks, { list: gates.map(({ promise }) => promise) });
  const body = reader(await made.toResponse());
  const flushes = [await body.next()];
  for (let n = count - 1; n >= 0; n--) {
    gates[n].open(n);
    flushes.push(await body.next());
  }
  return { flushes, made };
}

test("blocks that each add to the head bring their entries along, and end in document order", async () => {
  const content = '<head><title>{n}</title><link rel="stylesheet" href={`/${n}.css`}></head><p>{n}</p>';
  const { flushes, made } = await streamEach(100, content);
  for (let n = 0; n < 100; n++) expect(flushes[100 - n]).toContain(`href="/${n}.css"`);
  expect(replay(flushes.join(""))).toBe(made.toString());
});

test("ten times as many such blocks send little more than ten times the bytes", async () => {
  const size = async (count: number) =>
    (await streamEach(count, "<head><link id={n}></head>")).flushes.slice(2).join("").length;
  expect((await size(1000)) / (await size(100))).toBeLessThan(12);
});

test("a style that the browser has is not sent again", async () => {
  const { flushes, made } = await streamEach(30, "<p>{n}</p><style>p { top: 0 }</style>");
  expect(flushes.map((flush) => flush.includes("top:0"))).toEqual(flushes.map((_, index) => index === 1));
  expect(replay(flushes.join(""))).toBe(made.toString());
});

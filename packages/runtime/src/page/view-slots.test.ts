import { expect, test, vi } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { gate } from "../../test/streams.ts";
import { page } from "../index.ts";

async function compile(read: string, inner: string) {
  const files = {
    "main.tidos": `---\nimport Reader from "./Reader.tidos"; import Inner from "./Inner.tidos";\n---\n<Reader><Inner {...props} /></Reader>`,
    "Reader.tidos": `---\nimport { view, viewAsync } from "tidos";\nconst text = ${read};\n---\n@html{text}`,
    "Inner.tidos": inner,
  };
  return (await load(files)).default;
}

const scripted = "<script>go()</script><style global>p{top:0}</style>";

test.each([
  ["view(props.children)", "outer"],
  ["await viewAsync(props.children)", "outer"],
  ['view(props.children, { nonce: "own" })', "own"],
])("in %s, scripts and styles have the nonce %s", async (read, nonce) => {
  const { body } = await page(await compile(read, scripted), {}, { nonce: "outer" }).ready();
  expect(body).toBe(`<script nonce="${nonce}">go()</script><style nonce="${nonce}">p{top:0}</style>`);
});

test("a status, a header and a caught error reach the page", async () => {
  const inner = `---\npage.status = 404;\npage.headers.set("a", "b");\n---\n{#try}{props.a.b}{:catch}{page.status}{/try}`;
  const onError = vi.fn();
  const made = page(await compile("view(props.children)", inner), {}, { onError });
  expect([made.body, made.status, made.headers.get("a"), onError.mock.calls.length]).toEqual(["404", 404, "b", 1]);
});

test("the page's signal fires in the slot, and stops its work", async () => {
  const inner = "---\nprops.keep(page.signal);\nawait props.work;\n---\n{props.late()}";
  const Main = await compile("await viewAsync(props.children)", inner);
  const [keep, late, work, controller] = [vi.fn(), vi.fn(), gate(), new AbortController()];
  const ready = page(Main, { keep, late, work: work.promise }, { signal: controller.signal }).ready();
  controller.abort(new Error("stopped"));
  expect(keep.mock.calls[0][0].aborted).toBe(true);
  work.open();
  await expect(ready).rejects.toThrow("stopped");
  expect(late).not.toHaveBeenCalled();
});

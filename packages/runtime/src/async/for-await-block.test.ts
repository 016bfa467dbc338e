import { Readable } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { gate, reader, turns, unhandledRejections } from "../../test/streams.ts";
import { page, viewAsync } from "../index.ts";

const compile = async (markup, name = "main.tidos") => (await load({ [name]: markup })).default;
const list = `[{#for await item, index in props.source}{index}:{item}{" "}{:pending}…{:else}none{:catch error}{error.message}{/for}]`;
const bare = "{#for await item in props.source}{item}{/for}";
/** What a browser shows of the stream so far. */
const shown = (text) => /<body>([^]*?)(<\/body>|$)/.exec(replay(text).replace(/<\?.*?\?>/g, ""))[1].replaceAll(" ", "");

async function* each(...items) {
  for (const item of items) yield item instanceof Error ? Promise.reject(item) : item;
}

/** A source that never ends, and counts what is asked of it. */
function endless(item: unknown = "row") {
  const source = {
    pulled: 0,
    closed: 0,
    [Symbol.asyncIterator]: () => source,
    next: async () => (source.pulled++, { value: item }),
    return: async () => (source.closed++, { done: true }),
  };
  return source;
}

test.each([
  ["rows", () => each("a", "<"), "[0:a 1:&lt; ]"],
  ["no rows", () => each(), "[none]"],
  ["a source that fails", () => each("a", new Error("failed"), "c"), "[0:a failed]"],
  ["a source that fails at once", () => each(new Error("failed")), "[failed]"],
  ["a row that fails", () => each("a", [Promise.reject(new Error("row"))], "c"), "[0:a row]"],
  ["a list of promises", () => [turns().then(() => "a"), Promise.reject(new Error("failed"))], "[0:a failed]"],
  ["a web stream", () => ReadableStream.from(["a", "b"]), "[0:a 1:b ]"],
  ["a promise", () => Promise.resolve([]), expect.stringContaining("{#await promise}{:then list}")],
  ["nothing", () => undefined, expect.stringContaining("needs an async iterable, not undefined")],
])("%s: in place, after ready() and streamed", async (_, source, expected) => {
  const unhandled = unhandledRejections();
  const Main = await compile(list);
  const streamed = await (await page(Main, { source: source() }).toResponse()).text();
  expect(bodyOf(replay(streamed))).toEqual(expected);
  expect((await page(Main, { source: source() }).ready()).body).toEqual(expected);
  expect(await viewAsync(Main, { source: source() })).toEqual(expected);
  expect(unhandled).toEqual([]);
});

test("a row shows when it and those before it are ready, and the rest of the page does not wait", async () => {
  const [first, second, end] = [gate(), gate(), gate()];
  const source = each([first.promise], [second.promise], end.promise);
  const body = reader(await page(await compile(list), { source }).toResponse());
  await body.next();
  expect(shown(body.text)).toBe("[…]");
  second.open("b");
  await turns();
  first.open("a");
  await body.next();
  expect(shown(body.text)).toBe("[0:a1:b…]");
  end.open("c");
  expect(shown(await body.rest())).toBe("[0:a1:b2:c]");
});

test("of several errors, that of the earliest row counts, even if later rows are on screen", async () => {
  const markup =
    "{#for await item in props.source}({#await item[0]}{:then}{item[1]}{/await}){:catch error}{error}{/for}";
  const [second, third] = [gate(), gate()];
  const source = each([0, "a"], [second.promise], [third.promise], [0, "d"], new Error("source"));
  const body = reader(await page(await compile(markup), { source }).toResponse());
  await body.until("source");
  expect(shown(body.text)).toBe("(a)()()(d)Error:source");
  third.fail("third");
  await body.until("third");
  expect(shown(body.text)).toBe("(a)()third");
  second.fail("second");
  expect(shown(await body.rest())).toBe("(a)second");
});

test("with no {:catch}, an error goes where a streamed block's does, and the earlier rows stay", async () => {
  const props = () => ({ source: each("a", new Error("failed")) });
  const Main = await compile(bare);
  const onError = vi.fn();
  expect(shown(await (await page(Main, props(), { onError }).toResponse()).text())).toBe("a");
  expect(onError.mock.calls).toEqual([[new Error("failed")]]);
  await expect(page(Main, props()).ready()).rejects.toThrow("failed");
  await expect(viewAsync(Main, props())).rejects.toThrow("failed");
  const Guarded = await compile(`{#try}${bare}{:catch}caught{/try}`);
  expect(shown(await (await page(Guarded, props(), { onError }).toResponse()).text())).toBe("caught");
});

test.each([
  ["main.xml.tidos", `<a>${bare}</a>`, "<a>&lt;b</a>"],
  ["main.txt.tidos", bare, "<\0b"],
  ["main.tidos", `<head><title>${bare}</title></head>`, expect.stringContaining("<title>&lt;\0b</title>")],
  ["main.tidos", `<title>${bare}</title>`, expect.stringContaining("<body><title>&lt;\0b</title></body>")],
  [
    "main.tidos",
    `<textarea>{#try}${bare}{:catch}{/try}</textarea>`,
    expect.stringContaining("<body><textarea>&lt;\0b</textarea></body>"),
  ],
  ["main.tidos", `<template>${bare}</template>`, expect.stringContaining("<body><template>&lt;\0b</template></body>")],
])("where it cannot stream it renders in place: %s, %s", async (name, markup, expected) => {
  const response = await page(await compile(markup, name), { source: each("<\0", "b") }).toResponse();
  expect(await response.text()).toEqual(expected);
});

test("only renders a named fragment of each row", async () => {
  const Main = await compile(
    "<ul>{#for await item in props.source}<li>{#fragment row}{item}{/fragment}</li>{/for}</ul>",
  );
  expect(await viewAsync(Main, { source: each("a", "b") }, { only: "row" })).toBe("ab");
});

describe("the pace", () => {
  test("rows that are ready together go in one flush", async () => {
    const [start, end] = [gate(), gate()];
    const source = each(start.promise, ...Array(99).fill("x"), end.promise);
    const body = reader(await page(await compile(bare), { source }).toResponse());
    await body.next();
    start.open("x");
    await body.next();
    expect(shown(body.text)).toBe("x".repeat(100));
    await body.cancel();
  });

  test.each([
    ["small", "row", 256],
    ["large", "x".repeat(20_000), 2],
  ])("a client that does not read holds back a source of %s rows", async (_, item, ahead) => {
    const source = endless(item);
    const body = reader(await page(await compile(bare), { source }).toResponse());
    await turns(20);
    expect(source.pulled).toBe(ahead);
    for (let reads = 0; reads < 4; reads++) await body.next();
    await turns(20);
    expect(source.pulled).toBe(4 * ahead);
    await body.cancel();
  });

  test("in place, a source is drained up to maxBytes, and timers still run", async () => {
    const Main = await compile(bare);
    const [large, slow] = [endless(), endless("")];
    await expect(viewAsync(Main, { source: large }, { maxBytes: 30_000 })).rejects.toThrow("maxBytes");
    await expect(viewAsync(Main, { source: slow }, { signal: AbortSignal.timeout(1) })).rejects.toThrow("timeout");
    await turns();
    expect([large.pulled, large.closed, slow.closed]).toEqual([10_001, 1, 1]);
  });

  test("100,000 rows with styles, in a table, are the same streamed", async () => {
    const { default: Main } = await load({
      "main.tidos": `---\nimport Row from "./Row.tidos";\n---\n<table>{#for await n in props.source}<Row {n} />{/for}</table>`,
      "Row.tidos": "<tr><td>é{props.n}</td></tr><style global>tr{top:0}</style>",
    });
    const numbers = Array.from({ length: 100_000 }, (_, index) => index);
    const made = page(Main, { source: numbers });
    const rows = (await (await made.toResponse()).text()).match(/<tr>.*?<\/tr>/g).join("");
    expect(rows === numbers.map((n) => `<tr><td>é${n}</td></tr>`).join("")).toBe(true);
    expect(made.body === `<table><tbody>${rows}</tbody></table>`).toBe(true);
    expect(made.head).toBe("<style>tr{top:0}</style>");
  });
});

describe("the source is closed", () => {
  test.each([
    ["the client leaves", ({ body }) => body.cancel()],
    ["the signal fires", ({ controller }) => controller.abort()],
    ["an outer boundary drops the block", ({ sibling }) => sibling.fail(new Error("failed"))],
  ])("when %s", async (_, stop) => {
    const Main = await compile(`{#try}${bare}{#await props.sibling}{/await}{:catch}{/try}`);
    const cancel = vi.fn();
    const [counted, node] = [endless(), new Readable({ read() {} })];
    // The two streams never give a chunk, so they are in the middle of a read.
    for (const source of [counted, node, new ReadableStream({ cancel })]) {
      const [controller, sibling] = [new AbortController(), gate()];
      const options = { signal: controller.signal, onError() {} };
      const body = reader(await page(Main, { source, sibling: sibling.promise }, options).toResponse());
      await turns();
      await stop({ body, controller, sibling });
      await turns();
    }
    expect([counted.closed, node.destroyed, cancel.mock.calls.length]).toEqual([1, true, 1]);
  });

  test("when ready() has rejected, or the request is for the headers alone", async () => {
    const Main = await compile(`${bare}{#await props.other}{/await}`);
    const [first, second] = [endless(), endless()];
    await expect(page(Main, { source: first, other: Promise.reject(new Error("x")) }).ready()).rejects.toThrow("x");
    await page(
      Main,
      { source: second },
      { request: new Request("http://localhost/", { method: "HEAD" }) },
    ).toResponse();
    await turns(4);
    expect([first.closed, second.closed]).toEqual([1, 1]);
  });

  test("once, and an error in that goes to onError", async () => {
    const source = Object.assign(endless(Symbol()), { return: () => Promise.reject(new Error("not closed")) });
    const onError = vi.fn();
    expect(await viewAsync(await compile(list), { source }, { onError })).toContain("Cannot render a symbol");
    await turns();
    expect(onError.mock.calls).toEqual([[new Error("not closed")]]);
  });
});

test("stream: false waits as ready() does, and adds no Vary", async () => {
  const Main = await compile(`${list}{#await props.late}…{:then}{void (page.status = 404)}late{/await}`);
  const options = { stream: false, request: new Request("http://localhost/") };
  const props = (late) => ({ source: each("a"), late });
  const response = await page(Main, props(turns()), options).toResponse();
  expect(await response.text()).toBe((await page(Main, props(turns())).ready()).toString());
  expect([response.status, response.headers.get("vary")]).toEqual([404, null]);
  await expect(page(Main, props(Promise.reject(new Error("x"))), options).toResponse()).rejects.toThrow("x");
});

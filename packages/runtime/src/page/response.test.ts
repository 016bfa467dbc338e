import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bodyOf, replay } from "../../test/replay.ts";
import { gate, reader, start, turns } from "../../test/streams.ts";
import { page } from "../index.ts";

const two = "{#await props.a}A…{:then a}{a}{/await}|{#await props.b}B…{:then b}{b}{/await}";

async function streaming(options = {}) {
  const [a, b] = [gate(), gate()];
  const errors = [];
  const onError = (error) => errors.push(error);
  const made = await start(two, { a: a.promise, b: b.promise }, { onError, ...options });
  return { a, b, errors, made };
}

describe("status and headers", () => {
  const Missing = async (_, page) => {
    await turns();
    page.status = 404;
    page.headers.set("cache-control", "no-store");
    page.headers.append("set-cookie", "a=1");
    page.headers.append("set-cookie", "b=2");
    return "missing";
  };

  test("async work can still set them", async () => {
    const response = await page(Missing).toResponse();
    expect(response.status).toBe(404);
    expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
    expect(bodyOf(await response.text())).toBe("missing");
  });

  test("init wins, and cookies add up", async () => {
    const headers = { "Cache-Control": "private", "Content-Type": "text/plain", "Set-Cookie": "c=3" };
    const response = await page(Missing).toResponse({ status: 410, statusText: "Gone", headers });
    expect([response.status, response.statusText]).toEqual([410, "Gone"]);
    expect([response.headers.get("cache-control"), response.headers.get("content-type")]).toEqual([
      "private",
      "text/plain",
    ]);
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2", "c=3"]);
  });

  test("a redirect from async frontmatter", async () => {
    const source = `---\nawait null;\npage.status = 303;\npage.headers.set("location", "/in");\nreturn;\n---\nprivate`;
    const response = await (await start(source)).toResponse();
    expect([response.status, response.headers.get("location"), bodyOf(await response.text())]).toEqual([
      303,
      "/in",
      "",
    ]);
  });

  test.each([204, 205, 304])("status %i has no body, and stops the blocks", async (status) => {
    const { made } = await streaming();
    expect((await made.toResponse({ status })).body).toBeNull();
    expect(made.signal.aborted).toBe(true);
  });

  test("an XML page has its own type", async () => {
    const response = await (await start({ "a.xml.tidos": "---\nawait null;\n---\n<a/>" })).toResponse();
    expect([response.headers.get("content-type"), await response.text()]).toEqual(["application/xml", "<a/>"]);
  });
});

describe("a stream", () => {
  test("sends the shell, then each block as it finishes", async () => {
    const { a, b, made } = await streaming();
    const body = reader(await made.toResponse());
    expect(await body.next()).toMatch(/^<!doctype html>.*A….*B…/);
    b.open("second");
    expect(await body.next()).toContain("second");
    a.open("first");
    expect(await body.next()).toMatch(/first.*<\/body><\/html>$/);
    expect(await body.next()).toBeUndefined();
    expect(replay(body.text)).toBe(made.toString());
    expect(made.signal.aborted).toBe(false);
  });

  test("is not needed once the blocks are done", async () => {
    const { a, b, made } = await streaming();
    a.open(1);
    b.open(2);
    await made.ready();
    expect(bodyOf(await (await made.toResponse()).text())).toBe("1|2");
  });

  test("makes nothing until it is read, and then one chunk for all that has finished", async () => {
    const { a, b, made } = await streaming();
    const source = (await made.toResponse()).body.getReader();
    await source.read();
    a.open("first");
    await turns();
    b.open("second");
    await turns();
    expect(new TextDecoder().decode((await source.read()).value)).toMatch(/first.*second.*<\/html>$/);
  });

  test("tells onError at once, though nobody reads", async () => {
    const { a, errors, made } = await streaming();
    await made.toResponse();
    a.fail("broken");
    await turns();
    expect(errors).toEqual(["broken"]);
  });

  test.each([
    ["by default", undefined, "broken"],
    ["if onError throws", () => JSON.parse("{"), expect.any(SyntaxError)],
  ])("logs %s, and still ends", async (_, onError, logged) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { a, b, made } = await streaming({ onError });
    const response = await made.toResponse();
    a.fail("broken");
    b.open("b");
    expect(bodyOf(replay(await response.text()))).toBe("|b");
    expect(log.mock.calls).toEqual([[logged]]);
  });

  test("ends without its fallbacks if a late head is faulty", async () => {
    const errors = [];
    const source = "{#await props.a}…{:then}a<head>{props.a}</head>{/await}|{#await props.b}…{/await}";
    const a = gate();
    const props = { a: a.promise, b: gate().promise };
    const response = await (await start(source, props, { onError: (error) => errors.push(error) })).toResponse();
    a.open("text");
    expect(bodyOf(replay(await response.text()))).toBe("a|");
    expect(errors.join()).toContain("<head> cannot hold text");
  });
});

describe("stopping", () => {
  test("a client that leaves fires the signal, and nothing more renders or is reported", async () => {
    const { a, b, errors, made } = await streaming();
    const body = reader(await made.toResponse());
    await body.next();
    await body.cancel();
    await turns();
    expect(made.signal.aborted).toBe(true);
    const toRender = vi.fn();
    a.open({ toRender });
    b.fail(made.signal.reason);
    await turns();
    expect([toRender.mock.calls, errors]).toEqual([[], []]);
  });

  test("one of two clients leaves, and the other gets the whole page", async () => {
    const { a, b, made } = await streaming();
    const [leaving, staying] = [await made.toResponse(), await made.toResponse()];
    await leaving.body.cancel();
    a.open(1);
    b.open(2);
    expect(bodyOf(replay(await staying.text()))).toBe("1|2");
  });

  test.each(["reading", "not reading"])("the signal option ends the document, with the client %s", async (state) => {
    const controller = new AbortController();
    const { a, b, errors, made } = await streaming({ signal: controller.signal });
    made.signal.addEventListener("abort", () => b.fail(made.signal.reason));
    const response = await made.toResponse();
    const text = state === "reading" ? response.text() : undefined;
    a.open("done");
    await turns();
    controller.abort();
    await turns();
    expect(bodyOf(replay(await (text ?? response.text())))).toBe("done|");
    expect(errors).toEqual([]);
  });
});

test("a length that was meant for another body is not sent", async () => {
  const init = { headers: { "content-length": "3" } };
  const whole = await (await start("Hello")).toResponse(init);
  expect(Number(whole.headers.get("content-length"))).toBe((await whole.text()).length);
  expect((await (await streaming()).made.toResponse(init)).headers.has("content-length")).toBe(false);
});

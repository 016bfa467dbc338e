import { once } from "node:events";
import { Agent, get } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { listen } from "../../test/loopback.ts";
import { bodyOf } from "../../test/replay.ts";
import { gate, start, turns } from "../../test/streams.ts";
import { page } from "../index.ts";
import { send } from "../node.ts";

const block = "<p>a</p>{#await props.slow}Loading{:then value}{value}{/await}<p>z</p>";
const vary =
  "Sec-Fetch-Dest, HX-Request, HX-History-Restore-Request, Turbo-Frame, X-Turbo-Request-Id, Datastar-Request";
const ask = (headers = {}, init = {}) => new Request("http://localhost/", { headers, ...init });
/** A promise that starts only when a block waits for it, so that it is never done too soon. */
// oxlint-disable-next-line no-thenable
const later = (value) => ({ then: (resolve) => turns().then(() => resolve(value)) });
const byScript = () => ask({ "hx-request": "true" });

describe("a page that a script asked for", () => {
  test.each([
    ["sec-fetch-dest", "empty"],
    ["hx-request", "true"],
    ["hx-history-restore-request", "true"],
    ["turbo-frame", "list"],
    ["x-turbo-request-id", "1"],
    ["datastar-request", "true"],
  ])("has its blocks in place, by %s", async (name, value) => {
    const response = await (await start(block, { slow: later("b") }, { request: ask({ [name]: value }) })).toResponse();
    expect(response.headers.get("vary")).toBe(vary);
    expect(bodyOf(await response.text())).toBe("<p>a</p>b<p>z</p>");
  });

  test("loses only the block that fails", async () => {
    const onError = vi.fn();
    const slow = gate();
    const responding = (await start(block, { slow: slow.promise }, { request: byScript(), onError })).toResponse();
    await turns();
    slow.fail(new Error("down"));
    const response = await responding;
    expect([response.status, bodyOf(await response.text())]).toEqual([200, "<p>a</p><p>z</p>"]);
    expect(onError.mock.calls).toEqual([[new Error("down")]]);
  });

  test("ends without the blocks that wait when the signal fires", async () => {
    const [stop, onError] = [new AbortController(), vi.fn()];
    const source = `${block}{#await props.quick}…{:then}quick${block}{:catch}caught{/await}`;
    const props = { slow: gate().promise, quick: later() };
    const responding = (await start(source, props, { request: byScript(), signal: stop.signal, onError })).toResponse();
    await turns(6);
    stop.abort();
    expect(bodyOf(await (await responding).text())).toBe("<p>a</p><p>z</p>quick<p>a</p><p>z</p>");
    expect(onError).not.toHaveBeenCalled();
  });

  test("still rejects for an error outside its blocks", async () => {
    const made = await start(`${block}{props.bad}`, { slow: later(), bad: later(Symbol()) }, { request: byScript() });
    await expect(made.toResponse()).rejects.toThrow("Cannot render a symbol");
  });
});

test("a navigation streams, and names the same headers beside the page's own", async () => {
  const made = await start(block, { slow: later("b") }, { request: ask({ "sec-fetch-dest": "document" }) });
  made.headers.set("vary", "Accept-Language, hx-request");
  const response = await made.toResponse();
  expect(response.headers.get("vary")).toBe(`Accept-Language, hx-request, ${vary.replace(" HX-Request,", "")}`);
  expect(await response.text()).toContain("Loading");
});

test("Vary depends on having a block, and not on whether it had to wait", async () => {
  const varyOf = async (source, options) =>
    (await (await start(source, { slow: 1 }, options)).toResponse()).headers.get("vary");
  expect(await varyOf(block, { request: ask() })).toBe(vary);
  expect(await varyOf("<p>a</p>", { request: ask() })).toBe(null);
  expect(await varyOf(block, {})).toBe(null);
});

test("HEAD gets no body, and stops the blocks", async () => {
  const request = ask({ "hx-request": "true" }, { method: "HEAD" });
  const made = await start(block, { slow: gate().promise }, { request });
  expect((await made.toResponse()).body).toBe(null);
  expect(made.signal.aborted).toBe(true);
  expect((await page(() => "a", {}, { request }).toResponse()).body).toBe(null);
});

test("the signal is the request's, unless one is given", () => {
  const leaving = new AbortController();
  const request = ask({}, { signal: leaving.signal });
  const pages = [{ request }, { request, signal: new AbortController().signal }].map((options) =>
    page(() => "", {}, options),
  );
  leaving.abort();
  expect(pages.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test("anything else is refused", () => {
  expect(() => page(() => "", {}, { request: { url: "/" } })).toThrow("c.req.raw");
});

describe("Node's request", () => {
  test("tells of a script", async () => {
    const url = await listen(async (request, response) =>
      send(response, await start(block, { slow: later("b") }, { request })),
    );
    const response = await fetch(url, { headers: { "turbo-frame": "x" } });
    expect([response.headers.get("vary"), bodyOf(await response.text())]).toEqual([vary, "<p>a</p>b<p>z</p>"]);
  });

  test("fires when the client leaves, and not when the body has been read", async () => {
    const [arrived, leaving] = [gate(), new AbortController()];
    const url = await listen(async (request) => {
      const made = page(() => gate().promise, {}, { request });
      made.ready().catch(() => {});
      await text(request);
      await turns();
      arrived.open(made.signal);
    });
    fetch(url, { method: "POST", body: "a=1", signal: leaving.signal }).catch(() => {});
    const signal = await arrived.promise;
    expect(signal.aborted).toBe(false);
    leaving.abort();
    await once(signal, "abort");
  });

  test("adds one listener to a connection, however many requests it carries", async () => {
    const counts = [];
    const url = await listen(async (request, response) => {
      await send(
        response,
        page((_, { signal }) => later(`${signal.aborted}`), {}, { request }),
      );
      await turns();
      counts.push(request.socket.listenerCount("close"));
    });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    for (let index = 0; index < 15; index++) {
      expect(bodyOf(await text((await once(get(url, { agent }), "response"))[0]))).toBe("false");
    }
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThan(2);
  });
});

import { once } from "node:events";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { expect, test, vi } from "vitest";
import { listen } from "../test/loopback.ts";
import { bodyOf, replay } from "../test/replay.ts";
import { gate, reader, start, turns } from "../test/streams.ts";
import { page } from "./index.ts";
import { send } from "./node.ts";

const block = "{#await props.slow}Loading{:then value}{value}{/await}";
const patience = { timeout: 20_000 };

/** Serves a page to one request. `sent` is what `send` returns. */
async function serve(made, prepare = (_response) => {}) {
  const [arrived, sent] = [gate(), gate()];
  const url = await listen((_, response) => {
    prepare(response);
    arrived.open(response);
    sent.open(send(response, made));
  });
  return { url, arrived: arrived.promise, sent: sent.promise };
}

test.each([[undefined], ["<p>"], [{ status: 200 }]])("%j is refused in place of a page", async (value) => {
  await expect(
    send(
      page(() => "Hi"),
      value,
    ),
  ).rejects.toThrow("takes the response, then the result of page()");
});

test("sends the status, the headers and the length in bytes", async () => {
  const made = page(async (_, page) => {
    await turns();
    page.status = 404;
    page.headers.set("x-a", "page");
    page.headers.append("set-cookie", "b=2");
    page.headers.append("set-cookie", "c=3");
    return "é😀";
  });
  const { url } = await serve(made, (response) => response.setHeader("set-cookie", "a=1").setHeader("x-a", "handler"));
  const response = await fetch(url);
  expect([response.status, response.headers.get("x-a")]).toEqual([404, "page"]);
  expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2", "c=3"]);
  expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
  expect(Number(response.headers.get("content-length"))).toBe(made.toBytes().length);
  expect(bodyOf(await response.text())).toBe("é😀");
});

test("keeps a status that the handler has set", async () => {
  const { url } = await serve(await start("x"), (response) => (response.statusCode = 422));
  expect((await fetch(url)).status).toBe(422);
});

test("streams, and leaves the signal alone", async () => {
  const slow = gate();
  const made = await start(block, { slow: slow.promise });
  const { url, sent } = await serve(made);
  const body = reader(await fetch(url));
  await body.until("Loading");
  slow.open("done");
  expect(bodyOf(replay(await body.rest()))).toBe("done");
  await sent;
  expect(made.signal.aborted).toBe(false);
});

test("rejects with nothing sent if the page fails before its first byte", async () => {
  const url = await listen((_, response) => {
    const made = page(async (_, page) => {
      page.headers.set("cache-control", "max-age=600");
      throw new Error("broken");
    });
    send(response, made).catch((error) => response.writeHead(500).end(error.message));
  });
  const response = await fetch(url);
  expect([response.status, response.headers.get("cache-control"), await response.text()]).toEqual([
    500,
    null,
    "broken",
  ]);
});

test.each([
  ["HEAD", 200],
  ["GET", 204],
  ["GET", 304],
])("%s with status %i gets no body, and does not wait for blocks", async (method, status) => {
  const made = await start(block, { slow: gate().promise });
  made.status = status;
  const { url, sent } = await serve(made);
  const response = await fetch(url, { method });
  await sent;
  expect([response.status, await response.text(), made.signal.aborted]).toEqual([status, "", true]);
});

test.each([
  ["before the first byte", "{props.slow}"],
  ["in the stream", block],
])("stops when the client leaves %s", async (_, source) => {
  const onError = vi.fn();
  const made = await start(source, { slow: gate().promise }, { onError });
  const { url, arrived, sent } = await serve(made);
  const request = get(url).on("error", () => {});
  await (source === block ? once(request, "response") : arrived);
  request.destroy();
  await sent;
  expect([made.signal.aborted, onError.mock.calls]).toEqual([true, []]);
});

test("stops if the client left before it was called", async () => {
  const made = await start(block, { slow: gate().promise });
  const arrived = gate();
  const request = get(await listen((_, response) => arrived.open(response))).on("error", () => {});
  const response = await arrived.promise;
  request.destroy();
  await once(response, "close");
  await send(response, made);
  expect(made.signal.aborted).toBe(true);
});

test.each(["reads on", "leaves"])("writes no more to a client that has paused, until it %s", async (next) => {
  const gates = Array.from({ length: 200 }, () => gate());
  const source = "{#for slow in props.list}{#await slow}{:then value}{value}{/await}{/for}";
  const made = await start(source, { list: gates.map(({ promise }) => promise) });
  const { url, arrived, sent } = await serve(made);
  const [incoming] = await once(get(url), "response");
  const response = await arrived;
  const size = 2 ** 18;
  let most = 0;
  // The last block stays pending, and the others are far more than the connection's buffers hold.
  for (const { open } of gates.slice(1)) {
    const wasFull = response.writableNeedDrain;
    const before = response.writableLength;
    open("x".repeat(size));
    for (let tick = 0; tick < 20; tick++) await Promise.resolve();
    if (wasFull) most = Math.max(most, response.writableLength - before);
    await turns();
  }
  await expect.poll(() => response.writableNeedDrain, patience).toBe(true);
  expect(most).toBe(0);
  if (next === "leaves") incoming.destroy();
  else {
    gates[0].open("");
    const document = await text(incoming);
    expect([document.length > 199 * size, document.endsWith("</body></html>")]).toEqual([true, true]);
  }
  await sent;
  expect(made.signal.aborted).toBe(next === "leaves");
});

test("does not overrun a length that writeHead() has sent", async () => {
  const { url, sent } = await serve(await start("Hello"), (response) =>
    response.writeHead(200, { "content-length": 3 }),
  );
  const [body, result] = await Promise.allSettled([fetch(url).then((response) => response.text()), sent]);
  expect([body.status, result]).toMatchObject(["rejected", { reason: { code: "ERR_HTTP_CONTENT_LENGTH_MISMATCH" } }]);
});

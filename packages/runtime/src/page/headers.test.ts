import { once } from "node:events";
import { createServer } from "node:http";
import http2 from "node:http2";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../../test/loopback.ts";
import { bodyOf } from "../../test/replay.ts";
import { gate, start } from "../../test/streams.ts";
import { page } from "../index.ts";
import { send } from "../node.ts";

const block = "{#await props.slow}Loading{:then value}{value}{/await}";
const withHeaders = (headers, options = {}) => {
  const made = page(() => "Hi", {}, options);
  for (const [name, value] of Object.entries(headers)) made.headers.set(name, value);
  return made;
};

async function serve(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([
  ["vary", "Origin", "Accept-Language", "Origin, Accept-Language"],
  ["vary", "Origin, Cookie", "origin", "Origin, Cookie"],
  ["link", '</a,b>; title="x, y"', '</c>; title="x, y"', '</a,b>; title="x, y", </c>; title="x, y"'],
  ["link", "</a>; rel=next", "</A>; rel=next", "</a>; rel=next, </A>; rel=next"],
  ["cache-control", "no-store", "max-age=1", "max-age=1"],
])("%s: %s and then %s gives %s", async (name, first, second, expected) => {
  const response = await withHeaders({ [name]: first }).toResponse({ headers: { [name]: second } });
  expect(response.headers.get(name)).toBe(expected);
  const url = await listen((_, outgoing) => send(outgoing.setHeader(name, [first]), withHeaders({ [name]: second })));
  expect((await fetch(url)).headers.get(name)).toBe(expected);
});

test("HEAD has the length and no body, where a body would be refused", async () => {
  const sent = gate();
  const made = page(() => "Hi");
  const url = await serve(
    createServer({ rejectNonStandardBodyWrites: true }, (_, response) => sent.open(send(response, made))),
  );
  const response = await fetch(url, { method: "HEAD" });
  await sent.promise;
  expect(response.headers.get("content-length")).toBe(`${made.toBytes().length}`);
});

test.each([
  ["content-length", "3"],
  ["transfer-encoding", "chunked"],
])("a stale %s does not frame the body", async (name, value) => {
  const slow = gate();
  const url = await listen(async (request, response) => {
    const made = await start(block, { slow: request.url === "/streamed" ? slow.promise : "now" });
    made.headers.set(name, value);
    await send(response.setHeader(name, value), made);
  });
  expect(bodyOf(await (await fetch(url)).text())).toBe("now");
  const streamed = await fetch(`${url}/streamed`);
  slow.open("late");
  expect(await streamed.text()).toMatch(/Loading.*late.*<\/html>$/s);
});

test("after writeHead() the body is sent, and onError hears of headers that are lost", async () => {
  const onError = vi.fn();
  const url = await listen((request, response) =>
    send(response.writeHead(201), withHeaders(request.url === "/" ? {} : { "x-a": "1" }, { onError })),
  );
  const response = await fetch(url);
  expect([response.status, bodyOf(await response.text())]).toEqual([201, "Hi"]);
  expect(onError).not.toHaveBeenCalled();
  expect(bodyOf(await (await fetch(`${url}/more`)).text())).toBe("Hi");
  expect(onError.mock.calls[0][0].message).toContain("writeHead()");
});

test.each([
  [{ "x-name": "a\x7fb" }, 200],
  [{}, 42],
])("nothing is set unless all can be: %j, %i", async (refused, status) => {
  const url = await listen(async (_, response) => {
    const made = withHeaders({ "cache-control": "max-age=600", "set-cookie": "b=2", vary: "Cookie", ...refused });
    made.status = status;
    response.setHeader("vary", "Origin");
    await send(response, made).catch(() => response.writeHead(500).end("Failed"));
  });
  const response = await fetch(url);
  const headers = ["cache-control", "set-cookie", "content-type", "vary"].map((name) => response.headers.get(name));
  expect([response.status, await response.text(), ...headers]).toEqual([500, "Failed", null, null, null, "Origin"]);
});

async function overHttp2(handler) {
  const session = http2.connect(await serve(http2.createServer(handler)));
  onTestFinished(() => session.destroy());
  return session.request({ ":path": "/" }).end();
}

test("HTTP/2 gets a streamed page", async () => {
  const slow = gate();
  const stream = await overHttp2(async (request, response) =>
    send(response, await start(block, { slow: slow.promise }, { request })),
  );
  await once(stream, "response");
  slow.open("late");
  expect(await text(stream)).toMatch(/Loading.*late.*<\/html>$/s);
});

test.each(["before send()", "during the stream"])("on HTTP/2, a client that leaves %s ends the work", async (when) => {
  const [arrived, sent] = [gate(), gate()];
  const made = await start(block, { slow: gate().promise });
  const stream = await overHttp2(async (_, response) => {
    arrived.open();
    if (when === "before send()") await once(response, "close");
    sent.open(send(response, made));
  });
  await (when === "before send()" ? arrived.promise : once(stream, "data"));
  stream.close(http2.constants.NGHTTP2_CANCEL);
  await sent.promise;
  expect(made.signal.aborted).toBe(true);
});

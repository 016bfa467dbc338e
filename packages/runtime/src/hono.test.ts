import { readFileSync } from "node:fs";
import { Hono } from "hono";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { load } from "../../compiler/test/render.ts";
import { bodyOf } from "../test/replay.ts";
import { gate, turns } from "../test/streams.ts";
import { fragment, render } from "./hono.ts";
import { raw } from "./index.ts";

const { default: Home } = await load(`---
if (props.status) page.status = props.status;
page.headers.append("set-cookie", "page=1");
page.headers.set("vary", "Accept-Language");
page.headers.set("x-both", "page");
---
{page.locals.user} {page.nonce}{#await props.slow} Loading{:then value}{value}{/await}`);

test("the oldest Hono of these tests is the oldest that the package allows", () => {
  const manifest = (folder) => JSON.parse(readFileSync(new URL(`../../../${folder}/package.json`, import.meta.url)));
  expect(manifest(".").peerDependencies.hono).toBe(`>=${manifest("node_modules/hono-oldest").version}`);
});

describe.each(["hono", "hono-oldest"])("%s", async (name) => {
  const [{ Hono }, { cors }, { setCookie }] = await Promise.all(
    ["", "/cors", "/cookie"].map((path) => import(name + path)),
  );

  // Middleware that touches `c.res` makes Hono lay the context's headers over the handler's response.
  test.each([
    ["alone", (_, next) => next(), "Cookie, Accept-Language"],
    ["after cors()", cors({ origin: "https://example.com" }), "Origin"],
  ])("%s, the context's status, headers and cookies are kept beside the page's", async (_, middleware, vary) => {
    const app = new Hono().use(middleware).get("/", (c) => {
      c.status(201);
      c.header("vary", "Cookie", { append: true });
      c.header("x-both", "route");
      c.header("x-route", "1");
      setCookie(c, "route", "1");
      return render(c, Home, { status: Number(c.req.query("status") ?? 0) });
    });
    const { status, headers } = await app.request("/");
    expect(status).toBe(201);
    expect(headers.getSetCookie()).toEqual(["route=1; Path=/", "page=1"]);
    expect(headers.get("vary")).toContain(vary);
    // Before 4.8, Hono itself drops the route's `Vary` behind cors().
    const own = name === "hono-oldest" && vary === "Origin" ? "Origin" : "Cookie";
    expect(headers.get("vary")).toContain(`${own}, Accept-Language, Sec-Fetch-Dest`);
    expect(["x-both", "x-route", "content-type"].map((name) => headers.get(name))).toEqual([
      "page",
      "1",
      "text/html; charset=utf-8",
    ]);
    expect((await app.request("/?status=404")).status).toBe(404);
  });

  test("it passes the request", async () => {
    const app = new Hono().get("/", (c) => render(c, Home, { slow: turns().then(() => "late") }));
    expect(await (await app.request("/")).text()).toContain("Loading");
    expect(bodyOf(await (await app.request("/", { headers: { "hx-request": "true" } })).text())).toBe(" late");
  });

  test("Html takes its options second, and keeps a type that the route has set", async () => {
    const type = "text/vnd.turbo-stream.html";
    const app = new Hono().get(
      "/",
      (c) => (c.header("content-type", type), render(c, raw("<b>a</b>"), { fragment: true })),
    );
    const response = await app.request("/");
    expect([response.headers.get("content-type"), await response.text()]).toEqual([type, "<b>a</b>"]);
  });

  test("a status with no body gets none, and a failed page leaves no header on the error's response", async () => {
    const Failing = (_, page) => {
      page.headers.set("cache-control", "max-age=600");
      throw new Error("down");
    };
    const app = new Hono()
      .get("/", (c) => (c.status(204), render(c, Home, { slow: gate().promise })))
      .get("/bad", (c) => render(c, Failing))
      .onError((error, c) => c.text(error.message, 500));
    expect((await app.request("/")).body).toBe(null);
    const failed = await app.request("/bad");
    expect([await failed.text(), failed.headers.get("cache-control")]).toEqual(["down", null]);
  });

  const html = "text/html; charset=utf-8";
  const typeOf = async (app) => (await app.request("/")).headers.get("content-type");

  test("fragment() has no shell, and gets the locals", async () => {
    const app = new Hono()
      .use((c, next) => (c.set("user", "Ada"), next()))
      .get("/", (c) => fragment(c, Home, { slow: turns().then(() => "late") }, { nonce: "n" }))
      .get("/html", (c) => fragment(c, raw("<b>a</b>")));
    const response = await app.request("/");
    expect([await response.text(), response.headers.getSetCookie()]).toEqual(["Ada nlate", ["page=1"]]);
    expect(await (await app.request("/html")).text()).toBe("<b>a</b>");
  });

  test("a page behind cors() is HTML, unless the route says otherwise", async () => {
    const withType = (type?: string) =>
      new Hono().use(cors()).get("/", (c) => (type && c.header("content-type", type), render(c, raw("a"))));
    expect(await typeOf(withType())).toBe(html);
    for (const type of ["text/plain", "application/xhtml+xml"]) expect(await typeOf(withType(type))).toBe(type);
  });

  test.each([
    ["JSON", (c) => c.json({ a: 1 }, 200, { "content-length": "7" })],
    ["text", (c) => c.text("a")],
    ["a feed", (c) => c.body("<rss/>", 200, { "content-type": "application/rss+xml" })],
    ["a Turbo stream", (c) => c.body("", 200, { "content-type": "text/vnd.turbo-stream.html" })],
  ])("an error page after a route gave %s is HTML", async (_, route) => {
    const app = new Hono()
      .use(async (_, next) => {
        await next();
        throw new Error("down");
      })
      .get("/", route)
      .onError((_, c) => (c.status(500), render(c, raw("Sorry"))));
    const response = await app.request("/");
    expect([response.status, bodyOf(await response.text())]).toEqual([500, "Sorry"]);
    expect(["content-type", "content-length"].map((name) => response.headers.get(name))).toEqual([html, null]);
  });

  test("an error page is HTML when a lone route fails on its way to JSON", async () => {
    const app = new Hono()
      .get("/", (c) => (c.header("content-type", "application/json"), c.json({ size: 1n })))
      .onError((_, c) => render(c, raw("Sorry")));
    expect(await typeOf(app)).toBe(html);
  });

  test("an error's handler may still answer with a Turbo stream", async () => {
    const type = "text/vnd.turbo-stream.html";
    const app = new Hono()
      .use((_, next) => next())
      .get("/", () => Promise.reject(new Error("down")))
      .onError((_, c) => (c.header("content-type", type), fragment(c, raw("Sorry"))));
    expect(await typeOf(app)).toBe(type);
  });
});

test("it passes the nonce and the variables, and given options win", async () => {
  const app = new Hono()
    .use(secureHeaders({ contentSecurityPolicy: { scriptSrc: [NONCE] } }), (c, next) => (c.set("user", "Ada"), next()))
    .get("/", (c) => render(c, Home, {}, { nonce: undefined }))
    .get("/own", (c) => render(c, Home, {}, { nonce: "n", locals: { user: "Bo" } }));
  const response = await app.request("/");
  const [, nonce] = /'nonce-(.*?)'/.exec(response.headers.get("content-security-policy"));
  expect(bodyOf(await response.text())).toBe(`Ada ${nonce}`);
  expect(bodyOf(await (await app.request("/own")).text())).toBe("Bo n");
});

test("a small page is sent as a string with plain headers, and leaves the request's signal unmade", async () => {
  const made = [];
  const construct = (target, given) => (made.push(given), new target(...given));
  vi.stubGlobal("Response", new Proxy(Response, { construct }));
  onTestFinished(() => void vi.unstubAllGlobals());
  const request = new Request("http://localhost/");
  const signal = vi.spyOn(request, "signal", "get");
  await new Hono().get("/", (c) => render(c, Home, {})).request(request);
  expect(made.filter(([body]) => body !== null)).toEqual([
    [expect.stringContaining("<body>"), { status: 200, headers: { "content-type": "text/html; charset=utf-8" } }],
  ]);
  expect(signal).not.toHaveBeenCalled();
});

test("with stream: false, it waits for the blocks and adds no Vary", async () => {
  const app = new Hono().get("/", (c) => render(c, Home, { slow: turns().then(() => "late") }, { stream: false }));
  const response = await app.request("/");
  expect([bodyOf(await response.text()), response.headers.get("vary")]).toEqual([" late", "Accept-Language"]);
});

test("a client that leaves before the answer is no error, but a signal that was given is", async () => {
  const errors = [];
  const Slow = () => new Promise(() => {});
  const given = new AbortController();
  const app = new Hono()
    .get("/", (c) => fragment(c, Slow, {}))
    .get("/timed", (c) => fragment(c, Slow, {}, { signal: given.signal }))
    .onError((error, c) => (errors.push(error.message), c.body(null, 500)));
  const client = new AbortController();
  const answers = [app.request("/", { signal: client.signal }), app.request("/timed")];
  client.abort(new Error("left"));
  given.abort(new Error("too slow"));
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([499, 500]);
  expect(errors).toEqual(["too slow"]);
});

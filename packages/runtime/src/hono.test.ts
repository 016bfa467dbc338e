import { Hono } from "hono";
import { setCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { expect, test } from "vitest";
import { load } from "../../compiler/test/render.ts";
import { bodyOf } from "../test/replay.ts";
import { gate, turns } from "../test/streams.ts";
import { render } from "./hono.ts";
import { raw } from "./index.ts";

const { default: Home } = await load(`---
if (props.status) page.status = props.status;
page.headers.append("set-cookie", "page=1");
page.headers.set("vary", "Accept-Language");
page.headers.set("x-both", "page");
---
{page.locals.user} {page.nonce}{#await props.slow} Loading{:then value}{value}{/await}`);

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
  expect(headers.get("vary")).toContain("Cookie, Accept-Language, Sec-Fetch-Dest");
  expect(["x-both", "x-route", "content-type"].map((name) => headers.get(name))).toEqual([
    "page",
    "1",
    "text/html; charset=utf-8",
  ]);
  expect((await app.request("/?status=404")).status).toBe(404);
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

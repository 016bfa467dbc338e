import { expect, test } from "vitest";
import { builtUrlExpression, devUrlOfFile } from "./urls.ts";

test.each([
  ["/app/src/menu.ts", {}, "/shop/src/menu.ts"],
  ["/app/é #1/a?.ts", {}, "/shop/%C3%A9%20%231/a%3F.ts"],
  ["/application/menu.ts", {}, "/shop/@fs/application/menu.ts"],
  ["/app/menu.ts", { origin: "http://localhost:1" }, "http://localhost:1/shop/menu.ts"],
])("the dev server has %s", (file, server, expected) => {
  expect(devUrlOfFile({ root: "/app", base: "/shop", server }, file)).toBe(expected);
});

test.each([
  [undefined, '"/shop/assets/a%20b.js"'],
  [{ relative: true }, '"/shop/assets/a%20b.js"'],
  ['https://cdn.example/"', '"https://cdn.example/\\""'],
  [{ runtime: "cdn, name" }, "(cdn, name)"],
])("a built file's URL, where renderBuiltUrl gives %o", (result, expected) => {
  const config = { base: "/shop/", experimental: { renderBuiltUrl: () => result } };
  expect(builtUrlExpression(config, "assets/a b.js", "server.js")).toBe(expected);
});

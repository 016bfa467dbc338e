// An app whose routes are JSX and whose parts are components, under Vite.
import { expect, test } from "vitest";
import { createApp, eventually, fetchText } from "./support/index.ts";

const files = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { jsx: "react-jsx", jsxImportSource: "tidos" } }),
  "vite.config.js": `import tidos from "tidos/vite";
export default { plugins: [tidos({ server: "server.tsx", styles: "linked" })] };`,
  "dot.png": "dot",
  "Card.tidos": '<p>{props.children}<img src="./dot.png?v=2#a" alt=""></p><style>p { color: teal }</style>',
  "Code.tsx": `import { html } from "tidos";
export const note = html\`<b title=\${1}>\${2}</b>\`;
export default () => (
  <i hx-vals="js:go()" />
);`,
  "server.tsx": `import { Hono } from "hono";
import { html } from "tidos";
import { fragment, render } from "tidos/hono";
import Card from "./Card.tidos";
import Code from "./Code.tsx";
const rest = { id: "a" };
export default new Hono()
  .get("/", (c) => render(c, <><head><title>Home</title></head><Card>{html\`<b>a</b>\`}</Card></>))
  .get("/part", (c) => fragment(c, <i {...rest} key="k" />))
  .get("/code", (c) => fragment(c, <Card><Code /></Card>));`,
};

test("JSX gives the same pages in dev and in a build, and dev tells of dropped code", async () => {
  const app = createApp(files);
  await app.run("vite", "build");
  const [dev, preview] = [await app.dev(), await app.preview()];
  for (const { url } of [dev, preview]) {
    const home = await fetchText(url);
    expect(home).toMatch(/<title>Home<\/title>.*<link rel="stylesheet".*<p class="tidos-\w+"><b>a<\/b>/s);
    // With no plugin for images, the query stays on the built URL.
    const source = /<img src="([^"]*\.png\?v=2#a)"/.exec(home)![1];
    expect(await fetchText(url + source)).toBe("dot");
    expect(await fetchText(`${url}/part`)).toBe('<i id="a"></i>');
    expect(await fetchText(`${url}/code`)).toContain('<i hx-vals="{}"></i>');
  }
  await eventually(dev.output).toMatch(/Code\.tsx:4:3: The value of hx-vals .*\[dropped-code\]/);
  expect(dev.output().match(/\[dropped-code\]/g)).toHaveLength(1);
  expect(preview.output()).not.toContain("hx-vals");
});

test("an app that is all JSX and MDX is told of dropped code too", async () => {
  const app = createApp({
    "tsconfig.json": files["tsconfig.json"],
    "vite.config.js": `import mdx from "@mdx-js/rollup";
import tidos from "tidos/vite";
export default { plugins: [mdx({ jsxImportSource: "tidos" }), tidos({ server: "server.tsx" })] };`,
    "post.mdx": '# Title\n\n<i hx-vals="js:go()" />\n',
    "server.tsx": `import { page } from "tidos";
import Post from "./post.mdx";
const body = <><i x-data={{ init: "go()" }} /><Post /></>;
export default { fetch: () => page(body).toResponse() };`,
  });
  const dev = await app.dev();
  expect(await fetchText(dev.url)).toContain('<i x-data="{}"></i>');
  await eventually(dev.output).toMatch(/server\.tsx:3:16: The entry "init" of x-data .*\[dropped-code\]/);
  await eventually(dev.output).toMatch(/post\.mdx:3:1: The value of hx-vals/);
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { examples } from "../test/manual/examples.ts";
import { blocksOf, filesOf, read } from "../test/manual/pages.ts";
import { createApp, fetchText } from "./support/index.ts";

test("the README's component, server and config make a page", async () => {
  const blocks = blocksOf(read("README.md"));
  const { "Card.tidos": card, ...others } = filesOf(blocks);
  const app = createApp({ "src/Card.tidos": card!, ...others });
  await app.run("vite", "build");
  for (const { url } of [await app.dev(), await app.preview()]) {
    expect(await fetchText(url)).toMatch(/color: ?teal.*<\/head>.*>Dune<\/h2>/s);
  }
});

test("the manual's app in middleware mode runs in dev and from its build", async () => {
  const { "app.js": main, "src/routes.js": routes } = filesOf(blocksOf(read("docs/guides/vite.md")));
  const app = createApp({
    "app.js": main!,
    "src/routes.js": routes!,
    "src/Home.tidos": "<h1>Home</h1>",
    "vite.config.js": 'import tidos from "tidos/vite";\nexport default { plugins: [tidos()] };',
    "announce.js": readFileSync(new URL("apps/servers/announce.js", import.meta.url), "utf8").replace(
      "console.log(",
      // Vite's socket listens too.
      "server.listeners('request')[0]?.name === 'app' && console.log(",
    ),
  });
  await app.run("vite", "build", "--ssr", "src/routes.js");
  for (const mode of ["development", "production"]) {
    app.write({ "env.js": `Object.assign(process.env, { PORT: "0", NODE_ENV: "${mode}" });` });
    const { url } = await app.serve("--import", "./env.js", "--import", "./announce.js", "app.js");
    const document = await fetchText(url);
    expect(document).toContain("<h1>Home</h1>");
    expect(document.includes("/@vite/client")).toBe(mode === "development");
  }
});

test("the tests of the guide to testing pass", async () => {
  const app = createApp({
    ...filesOf(blocksOf(read("docs/guides/testing.md"))),
    "vite.config.js": 'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ styles: "linked" })] };',
  });
  expect((await app.run("vitest", "run")).output).toMatch(/Test Files +5 passed/);
});

test("an error names its entry of the manual, which the package holds", async () => {
  const app = createApp("card").write({ "Card.tidos": "<p></b></p>" });
  const { output } = await app.attempt("vite", "build");
  const [, code, path] = /See ([a-z-]+) in (\S+\.md)/.exec(output)!;
  expect(app.read(`../${path}`)).toContain(`| \`${code}\` |`);
});

const config = `import tailwind from "@tailwindcss/vite";
import tidos from "tidos/vite";
export default { plugins: [tailwind(), tidos()] };`;

test.each(examples.filter(({ needsPipeline }) => needsPipeline))(
  "the style at $place builds under Vite",
  async ({ filename, files }) => {
    const main = `import { view } from "tidos";\nimport Example from "./${filename}";\nconsole.log(view(Example));`;
    const app = createApp({ ...files, "vite.config.js": config, "main.js": main });
    await app.run("vite", "build", "--ssr", "main.js");
    const { stdout } = await app.run("dist/main.js");
    expect(stdout).toMatch(/<style>.*\.tidos-/s);
    expect(stdout).not.toMatch(/@(use|apply|reference)\b/);
  },
);

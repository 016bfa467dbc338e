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

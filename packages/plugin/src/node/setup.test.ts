import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../test/folder.ts";
import { isAsset, noteImport } from "./assets.ts";
import { findSetup } from "./setup.ts";

const config = (options) => `import tidos from "tidos/rollup";\nexport default { plugins: [tidos(${options})] };`;
const files = {
  "package.json": "{}",
  "vite.config.js": "export default {};",
  "rollup.config.js": config('{ cssLayer: "outer" }'),
  "mail/rollup.config.js": config('{ cssLayer: "mail" }'),
  "mail/translations/en/main.ftl": "a = b",
  "alone/package.json": "{}",
};

test.each([
  ["jobs/run.js", ".", ".", { cssLayer: "outer" }],
  ["mail/jobs/run.js", ".", "mail", { cssLayer: "mail", i18n: {} }],
  ["mail/node_modules/runner/cli.js", ".", ".", { cssLayer: "outer" }],
  ["alone/run.js", "alone", "alone", {}],
])("%s, started in %s, has the root %s", (entry, cwd, root, options) => {
  const folder = folderWith(files);
  const setup = findSetup({ entry: join(folder, entry), cwd: join(folder, cwd) });
  expect(setup).toEqual({ root: join(folder, root), options });
});

test("an asset is an image, a font or the like, or any file that is asked for as one", () => {
  const assets = ["./a.PNG", "./a.woff2", "./a.png?w=800", "./a.css?url", "./a.js?url&no-inline", "./Card.tidos?raw"];
  const others = ["./a.ts", "./a.css", "./a.json", "./a.svg?tidos", "./a.css?tidos&type=stylesheet&raw"];
  expect([...assets, ...others].filter(isAsset)).toEqual(assets);
});

test("each way of writing an asset's path has one URL of its own", () => {
  const urls = ["./a.png", "../a.png", "./a.png", "../../a.png", "../a.png"].map((path) =>
    noteImport("file:///a.png", path, ""),
  );
  expect(urls.map((url) => urls.indexOf(url))).toEqual([0, 1, 0, 3, 1]);
});

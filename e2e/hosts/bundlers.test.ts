import { beforeAll, describe, expect, test } from "vitest";
import {
  expectRollupVirtualModules,
  expectScripts,
  expectViteTranslation,
  expectWholePage,
} from "../support/bundler-jobs.ts";
import { eventually, useBrowser } from "../support/index.ts";
import { manifestOf } from "../support/install.ts";
import { expectRollupJob, expectViteJob } from "../support/main-job.ts";
import { installHost } from "../support/other-hosts.ts";
import { expectTypeScriptJob, typescriptApp } from "../support/typescript-job.ts";
import { expectEntriesAndManifest, expectRuntimeUrls, expectWatchToRecover } from "../support/vite-options.ts";

const open = useBrowser();
const { peerDependencies } = manifestOf(`${import.meta.dirname}/../..`);

/** The oldest and the newest version of each major in a peer range. */
const endsOf = (range) => range.split(" || ").flatMap((caret) => [caret.slice(1), caret]);
const rollups = endsOf(peerDependencies.rollup);
const pairs = endsOf(peerDependencies.vite).map((vite, index) => ({ vite, rollup: rollups[index] }));

describe.each(pairs)("Vite $vite and Rollup $rollup", (versions) => {
  let createApp;
  beforeAll(async () => {
    const name = `vite ${versions.vite.replace("^", "newest ")}`;
    createApp = await installHost(name, { ...versions, node: "24", lit: "3" });
  });

  test("Vite: components and templates", () => expectViteJob(createApp("card")));
  test("Vite: translation", () => expectViteTranslation(createApp("translated")));
  test("Vite: decorators, and a cycle of imports", () => expectTypeScriptJob(createApp(typescriptApp)));
  test("Vite: scripts", () => expectScripts(createApp("scripts"), open));
  test("Vite: more entries, and the manifest", () => expectEntriesAndManifest(createApp("deployed")));
  test("Vite: renderBuiltUrl", () => expectRuntimeUrls(createApp("deployed")));
  test("Vite: watch mode", () => expectWatchToRecover(createApp("deployed")));
  test("Rollup: components and templates", () => expectRollupJob(createApp("card")));
  test("Rollup: translation and ?client", () => expectRollupVirtualModules(createApp("translated")));

  test.each(["inline", "linked"])("Vite: images, scripts and %s styles, built and in dev", async (styles) => {
    const app = createApp("deployed").edit("vite.config.js", "server:", `styles: "${styles}", server:`);
    await app.run("vite", "build");
    for (const { url } of [await app.preview(), await app.dev()]) await expectWholePage(url, open, styles);
  });
});

test("a Svelte or Vue file is a browser script like any other", async () => {
  const packages = { vite: "8", svelte: "5", "@sveltejs/vite-plugin-svelte": "7", vue: "3", "@vitejs/plugin-vue": "6" };
  const app = (await installHost("svelte and vue", packages))("deployed").write({
    "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
      import vue from "@vitejs/plugin-vue";
      import tidos from "tidos/vite";
      export default { plugins: [svelte(), vue(), tidos({ server: "src/server.ts" })] };`,
    "src/A.svelte": '<script module>document.title += " Svelte";</script><p>A</p>',
    "src/B.vue": '<script>document.title += " Vue"; export default {};</script><template><p>B</p></template>',
    "src/Home.tidos": `---
import url from "./A.svelte?client";
---
<head><title>Ran</title></head>
<script type="module" src="./B.vue"></script>
<script type="module" src={url}></script>`,
  });
  await app.run("vite", "build");
  for (const { url } of [await app.preview(), await app.dev()]) {
    const tab = await open(url);
    await eventually(async () => (await tab.title()).split(" ").sort()).toEqual(["Ran", "Svelte", "Vue"]);
    expect(tab.problems).toEqual([]);
  }
});

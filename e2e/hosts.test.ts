import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { createApp, eventually, styleOf, useBrowser } from "./support/index.ts";
import { install } from "./support/install.ts";
import { expectRollupJob, expectViteJob } from "./support/main-job.ts";

const open = useBrowser();
const { peerDependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** The oldest version of each major that the peer ranges allow. The other tests run on the checkout's own. */
const [vite7, vite8] = peerDependencies.vite.split(" || ").map((range) => range.slice(1));
const [rollup4, rollup5] = peerDependencies.rollup.split(" || ").map((range) => range.slice(1));

test.each([
  { vite: vite7, rollup: rollup4 },
  { vite: vite8, rollup: rollup5, node: "22" },
])("the main job passes on %o", { timeout: 900_000 }, async (versions) => {
  const dependencies = { tidos: `file:${inject("tarball")}`, lit: "3", sass: "1", hono: "4", ...versions };
  const installed = await install(mkdtempSync(join(inject("scratch"), "hosts-")), dependencies);
  const [card, live, scripts] = ["card", "live", "scripts"].map((name) => {
    const app = createApp(name, installed);
    if (versions.node) app.node = join(installed, "node_modules/node/bin/node");
    return app;
  });
  await expectViteJob(card);
  await expectRollupJob(card);

  const edited = await open((await live.dev()).url);
  await edited.evaluate("window.untouched = true");
  live.edit("src/_colors.scss", "2, 0, 0", "2, 9, 0");
  await eventually(() => styleOf(edited, "h1", "color")).toBe("rgb(2, 9, 0)");
  expect(await edited.evaluate("window.untouched")).toBe(true);

  await scripts.run("vite", "build");
  const built = await open(`${(await scripts.preview()).url}/shop/`);
  await eventually(() => built.locator("greet-user p").count()).toBe(2);
  await eventually(() => styleOf(built, "body", "margin-top")).toBe("3px");
});

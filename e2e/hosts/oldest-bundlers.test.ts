import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRollupVirtualModules, expectScripts } from "../support/bundler-jobs.ts";
import { eventually, styleOf, useBrowser } from "../support/index.ts";
import { expectRollupJob, expectViteJob } from "../support/main-job.ts";
import { installHost } from "../support/other-hosts.ts";
import { expectRegisterJob } from "../support/register-job.ts";

const open = useBrowser();
const { peerDependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

/** The oldest version of each major that the peer ranges allow. The other tests run on the checkout's own. */
const [vite7, vite8] = peerDependencies.vite.split(" || ").map((range) => range.slice(1));
const [rollup4, rollup5] = peerDependencies.rollup.split(" || ").map((range) => range.slice(1));

test.each([
  { vite: vite7, rollup: rollup4 },
  { vite: vite8, rollup: rollup5, node: "22" },
])("the main job passes on %o", { timeout: 900_000 }, async (versions) => {
  const createApp = await installHost(`oldest ${versions.vite}`, { lit: "3", sass: "1", hono: "4", ...versions });
  const [card, live] = [createApp("card"), createApp("live")];
  await expectViteJob(card);
  await expectRollupJob(card);
  await expectRollupVirtualModules(createApp("translated"));
  // The newer Node has other module hooks than the checkout's.
  if (versions.node) await expectRegisterJob(createApp("job"), "after tsx");

  const withSass = createApp("card").write({
    "_partial.scss": "b { colr: red }",
    "Home.tidos": '<p><b></b></p>\n<style lang="scss">@use "./partial";\np { height: 10 }</style>',
  });
  const { output } = await withSass.run("vite", "build");
  expect(output).toMatch(/Home\.tidos\W+3:13\b.*\[invalid-css-value\]/);
  expect(output).not.toContain("colr");

  const edited = await open((await live.dev()).url);
  await edited.evaluate("window.untouched = true");
  live.edit("src/_colors.scss", "2, 0, 0", "2, 9, 0");
  await eventually(() => styleOf(edited, "h1", "color")).toBe("rgb(2, 9, 0)");
  expect(await edited.evaluate("window.untouched")).toBe(true);

  await expectScripts(createApp("scripts"), open);
});

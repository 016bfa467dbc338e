import { beforeAll, test } from "vitest";
import { expectWholePage } from "./support/bundler-jobs.ts";
import { useBrowser } from "./support/index.ts";
import { manifestOf } from "./support/install.ts";
import { expectRollupJob } from "./support/main-job.ts";
import { installHost } from "./support/other-hosts.ts";

const open = useBrowser();
const { peerDependencies } = manifestOf(`${import.meta.dirname}/..`);
const [vite, rollup] = ["vite", "rollup"].map((name) => /[\d.]+/.exec(peerDependencies[name])[0]);

// `hosts/` has more jobs for these, and for the other ends of the ranges.
let createApp;
beforeAll(async () => {
  createApp = await installHost("oldest", { vite, rollup });
});

test(`Vite ${vite} serves a page with its images, scripts and linked styles, built and in dev`, async () => {
  const app = createApp("deployed").edit("vite.config.js", "server:", 'styles: "linked", server:');
  await app.run("vite", "build");
  for (const { url } of [await app.preview(), await app.dev()]) await expectWholePage(url, open, "linked");
});

test(`Rollup ${rollup} builds components and templates`, () => expectRollupJob(createApp("card")));

import { test } from "vitest";
import { createApp } from "./support/index.ts";
import { expectRollupJob, expectViteJob } from "./support/main-job.ts";

test("installed from npm pack, a component renders under vite dev and vite build --ssr", async () => {
  await expectViteJob(createApp("card"));
});

test("installed from npm pack, a component renders under Rollup", async () => {
  await expectRollupJob(createApp("card"));
});

// A page is the same however it is reached. `TIDOS_WALKS=1000` makes that many walks, from the seed `TIDOS_WALK_SEED`.
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, test } from "vitest";
import { launchBrowser } from "./support/browser.ts";
import { walkRandomApp } from "./support/walks.ts";

const total = Number(process.env.TIDOS_WALKS ?? 0);
const firstSeed = Number(process.env.TIDOS_WALK_SEED ?? 1);
const walksInApp = total ? Math.min(total, 100) : 4;
const appCount = total ? Math.ceil(total / walksInApp) : 3;
const apps = Array.from({ length: appCount }, (_, index) => {
  const seed = firstSeed + index;
  return { seed, mode: seed % 6 === 3 ? ("dev" as const) : ("build" as const) };
});

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

test.each(apps)(
  `${walksInApp} random walks through the app of seed $seed, in $mode`,
  ({ seed, mode }) => walkRandomApp(browser, mode, seed, walksInApp),
  walksInApp * 60_000,
);

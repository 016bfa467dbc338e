import { gzipSync } from "node:zlib";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";

// `e2e/own-scripts.test.ts` runs it in a browser.
test("the mounter is under 600 bytes gzipped", async () => {
  const bundle = await rolldown({ input: `${import.meta.dirname}/mount.ts` });
  const [{ code }] = (await bundle.generate({ minify: true, comments: false })).output;
  expect(code).toContain("MutationObserver");
  expect(gzipSync(code).length).toBeLessThan(600);
});

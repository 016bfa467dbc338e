import { expect, test } from "vitest";
import { browserTargets } from "./targets.ts";

test("the oldest version of each browser counts", () => {
  expect(browserTargets(["chrome111", "ios16.4", "chrome99", "node20"])).toEqual({
    chrome: 0x630000,
    ios_saf: 0x100400,
  });
});

test("an edition of ECMAScript stands for browsers", () => {
  expect(browserTargets("es2020")).toMatchObject({ chrome: 80 << 16, safari: 0x0e0100 });
  expect(browserTargets("es2026")).toMatchObject({ chrome: 147 << 16, safari: 0x1a0400 });
  expect(browserTargets("es2099")).toEqual(browserTargets("es2026"));
  expect(browserTargets("es6")).toEqual(browserTargets("es2015"));
});

test.each(["esnext", "node20", false, undefined] as const)("%s names no browser", (target) => {
  expect(browserTargets(target)).toBeUndefined();
});

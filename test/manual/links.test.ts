import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { anchorsOf, checkout, linksOf, manual, pages, read } from "./pages.ts";

function resolves(page: string, link: string) {
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(join(checkout, target))) return false;
  return anchor === undefined || anchorsOf(read(target)).includes(anchor);
}

test.each(pages)("the relative links in %s lead somewhere", (page) => {
  const relative = linksOf(read(page)).filter((link) => !/^[a-z]+:/.test(link));
  expect(relative.filter((link) => !resolves(page, link))).toEqual([]);
});

test("the index links to each page of the manual", () => {
  const listed = ["README.md", ...linksOf(read("docs/README.md"))].map((link) => `docs/${link}`);
  expect(manual.filter((page) => !listed.includes(page))).toEqual([]);
});

test("the manual links to nothing outside itself, as the package holds no other source", () => {
  const targets = manual.flatMap((page) =>
    linksOf(read(page))
      .filter((link) => !/^(?:[a-z]+:|#)/.test(link))
      .map((link) => posix.join(posix.dirname(page), link)),
  );
  expect(targets.filter((target) => !target.startsWith("docs/"))).toEqual([]);
});

import { expect, test } from "vitest";
import { passesFilter } from "./hook-filters.ts";
import * as ids from "./ids.ts";

const kinds = ["componentId", "scriptId", "svgId", "clientId", "stylesheetId", "styleId", "ownScriptId"];

test.each([
  ["/a/Card.tidos", ["componentId"]],
  ["/a/Card.tidos?v=1", ["componentId"]],
  ["/a/Card.tidos?v=1&raw", []],
  ["/a/Card.tidos?url", []],
  ["/a/Card.tidos.script12.ts", ["scriptId", "ownScriptId"]],
  ["/a/menu.script1.ts", ["scriptId"]],
  ["/a/menu.mts?v=1", ["scriptId"]],
  ["/a/menu.ts?client&preload", ["clientId"]],
  ["/a/logo.svg", []],
  ["/a/LOGO.SVG?import&tidos", ["svgId"]],
  [`/a/card.css${ids.stylesheetQuery}`, ["stylesheetId"]],
  [ids.toStyleId("/a/Card.tidos", 0, "scss"), ["styleId"]],
  [ids.toStyleId("/a/logo.svg", 0, "css"), ["styleId"]],
  [ids.toStyleId("/a/page.ts", 0, "css"), ["styleId"]],
])("%s is taken for %j", (id, expected) => {
  const patterns = { ...ids };
  expect(kinds.filter((kind) => patterns[kind].test(id))).toEqual(expected);
});

test.each(["/a/Card.tidos", "/a/card.module.css", "/a/page.tsx", "/a.module.d/b~.css"])(
  "the id of a style leads back to %s",
  (file) => {
    const id = ids.toStyleId(file, 1, "css");
    expect(ids.fileOfStyle(id)).toBe(file);
    expect(id).not.toMatch(/\.module\.css|\.tsx\?/);
  },
);

test.each([
  [undefined, true],
  [{ id: /\.tidos$/ }, true],
  [{ id: [/\.ts$/, /^\0C:\/app\//] }, true],
  [{ id: { include: /Card/, exclude: /\.tidos$/ } }, false],
  [{ id: /Card/, code: /html/ }, false],
])("a hook's filter %o", (filter, expected) => {
  expect(passesFilter(filter, "\0C:\\app\\Card.tidos", "<p></p>")).toBe(expected);
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Attributes } from "../attributes/text.ts";
import { shellState } from "./page-marker.ts";

const attributes = (...names: string[]): Attributes => new Map(names.map((name) => [name, [name, "a  b"]]));

test("classes, the language, the direction, data and the marker of a component's script follow a swap", () => {
  const given = attributes("class", "lang", "dir", "data-theme", "tidos-0a1b2c3d", "id", "style", "hx-boost", "onload");
  expect(Object.keys(shellState("body", given))).toEqual([".a", ".b", "lang", "dir", "data-theme", "tidos-0a1b2c3d"]);
});

test("no data attribute that the page on safety names follows a swap, in any of its spellings", () => {
  const manual = readFileSync(new URL("../../../../docs/reference/safety.md", import.meta.url), "utf8");
  const named = [...manual.matchAll(/`(data-\w[^`]*\w|hx-[\w:-]*\w)`/g)].map(([, name]) =>
    name.replace(/^hx/, "data-hx"),
  );
  expect(named).toEqual(expect.arrayContaining(["data-signals", "data-script", "data-hx-get"]));
  const aliases = named.map((name) => name.replace("data-", "data-star-"));
  expect(shellState("html", attributes(...named, ...aliases, "data-signals:a__ifmissing", "data-x-data"))).toEqual({});
});

import { expect, test } from "vitest";
import { analyzeFile } from "#compiler";
import { toStyleId } from "../../shared/ids.ts";
import { affectedBy } from "./affected.ts";
import { withoutStyles } from "./without-styles.ts";

const node = (id, ...importers) => ({ id, file: id.split("?")[0], importers: new Set(importers) });
const server = node("/server.ts");
const card = node("/Card.tidos", server);
const style = node(toStyleId("/Card.tidos", 0, "scss"));
const graph = { getModulesByFile: (file) => (file === card.file ? [card, style] : undefined) };

test.each([
  ["a component", "update", "/Card.tidos", [card, style], { owners: [card], runsOnServer: false }],
  ["a deleted component", "delete", "/Card.tidos", [card], { owners: [card], runsOnServer: true }],
  ["a new file that a glob matches", "create", "/new.md", [card], { owners: [card], runsOnServer: true }],
  ["a module of the server", "update", "/db.ts", [node("/db.ts", server)], { owners: [], runsOnServer: true }],
  ["a linked stylesheet", "update", "/a.css", [node("/a.css?url", card)], { owners: [], runsOnServer: false }],
  [
    "a partial",
    "update",
    "/_a.scss",
    [{ ...node("/_a.scss", style), id: null }],
    { owners: [card], runsOnServer: false },
  ],
])("an edit to %s", (_, type, file, modules, expected) => {
  expect(affectedBy(graph, { type, file, modules })).toEqual(expected);
});

test.each([
  ["<p></p>\n<style>p { top: 1px }</style>\n<style global>a { top: 0 }</style>", true],
  ["<p></p>", true],
  ["<p>a</p><style>p { top: 0 }</style>", false],
  ['<p></p><style>p { top: 0 }</style><script type="module" lang="ts">go()</script>', false],
])("whether %j differs only in its styles", (source, expected) => {
  const rest = (text) => withoutStyles(analyzeFile(text, { filename: "Card.tidos" }));
  expect(rest(source) === rest("<p></p><style>p { top: 0 }</style>")).toBe(expected);
});

// The order in which scripts run must survive the move of bundled modules to the head.
import { textOf } from "../output/segments.ts";
import type { Body, Printer } from "../values/printer.ts";
import { dynamicEntry, entry, type Traits } from "./entries.ts";
import { type BodyScript, type HeadEntry, hoist } from "./hoisted.ts";

function settle(scripts: BodyScript[], head: HeadEntry[]): void {
  const written = new Set(head.map(({ markup }) => markup));
  let firstModule = head.findIndex(({ role }) => role === "module");
  for (const { entry: script, hole } of scripts) {
    const isImportMap = script.role === "import map";
    const isRepeat = written.has(script.markup);
    const moves = isImportMap && firstModule >= 0;
    if (moves && !isRepeat) head.splice(firstModule++, 0, script);
    hole.parts = moves || isRepeat ? [] : [script.markup];
    written.add(script.markup);
  }
}

/**
 * An import map, which moves to the head if a module is there, or a bundled module that has to run after an earlier
 * script of its file. Either stands once in the page.
 */
export function bodyScript(out: Printer, traits: Traits, body: Body): void {
  if (out.context.blocks === "refused") return dynamicEntry(out, traits, body);
  const hole = out.fork().run(body);
  out.hole(hole);
  hoist(out, { kind: "body script", entry: entry(traits, textOf(hole)), hole, settle });
}

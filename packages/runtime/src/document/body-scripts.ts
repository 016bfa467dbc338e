// The order in which scripts run must survive the move of bundled modules to the head.
import { textOf } from "../output/segments.ts";
import type { Body, Printer } from "../values/printer.ts";
import { dynamicEntry, entry, type Traits } from "./entries.ts";
import type { BodyScript, HeadEntry } from "../values/hoisted.ts";

function place(scripts: BodyScript[], given: HeadEntry[]): ReturnType<BodyScript["place"]> {
  const written = new Set(given.map(({ markup }) => markup));
  const firstModule = given.findIndex(({ role }) => role === "module");
  const moved: HeadEntry[] = [];
  const omitted = new Set<Printer>();
  for (const { entry: script, hole } of scripts) {
    const isRepeat = written.has(script.markup);
    const moves = script.role === "import map" && firstModule >= 0;
    if (moves && !isRepeat) moved.push(script);
    if (moves || isRepeat) omitted.add(hole);
    written.add(script.markup);
  }
  return { head: given.toSpliced(firstModule, 0, ...moved), omitted };
}

/**
 * An import map, which moves to the head if a module is there, or a bundled module that has to run after an earlier
 * script of its file. Either stands once in the page.
 */
export function bodyScript(out: Printer, traits: Traits, body: Body): void {
  if (out.context.blocks === "refused") return dynamicEntry(out, traits, body);
  const hole = out.fork().run(body);
  out.hole(hole);
  out.hoist({ kind: "body script", entry: entry(traits, textOf(hole)), hole, place });
}

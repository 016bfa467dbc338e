import { expect, test } from "vitest";
import { analyze } from "../src/analyze/index.ts";
import { compile, generateFile } from "../src/index.ts";
import { parseComponent } from "../src/parse/component.ts";
import { behaviours } from "./fixtures.ts";

/** Makes any later change to `value`, or to what it holds, throw. */
function freeze<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  if (value instanceof Set || value instanceof Map) {
    const refuse = () => expect.fail("A phase changed the result of an earlier one.");
    Object.assign(value, { add: refuse, set: refuse, delete: refuse, clear: refuse });
  }
  const entries = value instanceof Set || value instanceof Map ? [...value] : [];
  for (const inner of [...Object.values(Object.freeze(value)), ...entries]) freeze(inner);
  return value;
}

test("a change to what a Map or a Set holds is noticed", () => {
  const [key, item, member] = [[], [], []] as number[][];
  freeze({ map: new Map([[key, item]]), set: new Set([member]) });
  for (const list of [key, item, member]) expect(() => list.push(1)).toThrow("not extensible");
});

test.each(behaviours)("no phase changes an earlier one's result in $name", ({ files }) => {
  const [filename, source] = Object.entries(files)[0]!;
  const analysis = freeze(analyze(freeze(parseComponent(source, { filename })), {}));
  expect(generateFile(analysis).code).toBe(compile(source, { filename }).code);
});

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const repository = join(import.meta.dirname, "../../..");
const copy = mkdtempSync(join(tmpdir(), "tidos-new-syntax-"));
let errors: string[];

// Adds a block, and a kind of attribute, of value and of pattern to a copy of the source, and nothing that handles them.
beforeAll(() => {
  for (const name of ["compiler", "check", "i18n", "runtime"]) {
    cpSync(join(repository, "packages", name, "src"), join(copy, "packages", name, "src"), { recursive: true });
  }
  for (const name of ["package.json", "tsconfig.json"]) cpSync(join(repository, name), join(copy, name));
  symlinkSync(join(repository, "node_modules"), join(copy, "node_modules"), "junction");
  const file = join(copy, "packages/compiler/src/nodes.ts");
  const nodes = readFileSync(file, "utf8")
    .replace(/export type Node =\s*\|?/, "$& NewBlock |")
    .replace(/export type Attribute =\s*\|?/, "$& NewAttribute |")
    .replace(/export type AttributeValue =\s*\|?/, "$& NewValue |")
    .replace('| { kind: "wildcard" }', "$& | NewPattern");
  const added = `
    export interface NewBlock extends Parent { type: "NewBlock" }
    export interface NewAttribute extends Span { type: "New" }
    export interface NewValue extends Span { kind: "new" }
    export interface NewPattern { kind: "new" }`;
  writeFileSync(file, nodes + added);
  const tsc = join(repository, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: copy, encoding: "utf8" });
  errors = stdout.split(/\n(?=\S)/);
});
afterAll(() => rmSync(copy, { recursive: true }));

const phases = ["compiler/src/names/", "compiler/src/analyze/", "compiler/src/generate/", "check/src/virtual/"];

test.each([
  ["NewBlock", [...phases, "compiler/src/parse/", "compiler/src/normalize/", "compiler/src/block-keywords.ts"]],
  ["NewAttribute", phases],
  ["NewValue", phases],
  ["NewPattern", ["compiler/src/bindings.ts", "compiler/src/generate/match.ts", "check/src/virtual/pattern-test.ts"]],
])("tsc names each phase that does not handle %s", (type, places) => {
  const reported = errors.filter((error) => error.includes(type));
  expect(places.filter((place) => !reported.some((error) => error.startsWith(`packages/${place}`)))).toEqual([]);
});

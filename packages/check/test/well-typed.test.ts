import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, repository, runCommand } from "./project.ts";

test("the playground has no error and no warning", async () => {
  const { status, output } = await runCommand(join(repository, "playground"));
  expect(output).toMatch(/^Checked \d\d+ files: 0 errors, 0 warnings\.\n$/);
  expect(status).toBe(0);
}, 180_000);

test("the compiler's fixtures that render are well typed", async () => {
  const compilerOptions = { strict: true, module: "preserve", allowImportingTsExtensions: true, skipLibCheck: true };
  const tsconfig = { compilerOptions, exclude: ["diagnostics"] };
  const folder = makeProject({ "tsconfig.json": tsconfig, "Planted.tidos": "{nobody}" });
  cpSync(join(repository, "packages/compiler/fixtures"), folder, { recursive: true });
  const { findings, output } = await runCommand(folder);
  const errors = findings.filter(({ severity }) => severity === "error");
  expect(errors.map(({ place, message }) => `${place} ${message}`)).toEqual([
    "Planted.tidos:1:2 Cannot find name 'nobody'.",
  ]);
  expect(Number(/Checked (\d+)/.exec(output)[1])).toBeGreaterThan(90);
}, 180_000);

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

/** As strict as TypeScript gets, so that generated code has every chance to raise a false alarm. */
export const strictest = {
  strict: true,
  module: "preserve",
  target: "es2023",
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
};

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Writes a project that has the built package installed. An object is written as JSON, and `undefined` not at all. */
export function makeProject(files, packages = ["typescript", "vite", "@types/node"]) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tidos check ")));
  folders.push(folder);
  const all = { "package.json": { type: "module" }, "tsconfig.json": { compilerOptions: strictest }, ...files };
  for (const [path, content] of Object.entries(all)) {
    if (content === undefined) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content.constructor === Object ? JSON.stringify(content) : content);
  }
  mkdirSync(join(folder, "node_modules/@types"), { recursive: true });
  symlinkSync(repository, join(folder, "node_modules/tidos"), "junction");
  for (const name of packages)
    symlinkSync(join(repository, "node_modules", name), join(folder, "node_modules", name), "junction");
  return folder;
}

/** Runs the built command. Each finding has its `file`, its `place` as `file:line:column`, and its `message`. */
export function runCommand(folder, words = ["check"]) {
  const command = [join(repository, "dist/cli/src/main.js"), ...words];
  return new Promise((resolve) => {
    execFile(process.execPath, command, { cwd: folder, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const entries = stdout.matchAll(/^(?:((.+):\d+:\d+) - )?(error|warning) (\S+): (.*(?:\n {2}.*)*)/gm);
      const findings = [...entries].map(([, place, file, severity, code, message]) => ({
        place: place?.replaceAll("\\", "/"),
        file: file?.replaceAll("\\", "/"),
        severity,
        code,
        message,
      }));
      resolve({ status: error?.code ?? 0, output: stdout + stderr, findings });
    });
  });
}

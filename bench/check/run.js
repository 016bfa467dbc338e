// Times `tidos check` and `svelte-check` on the same 500 components, each from a cold start.
// Usage, from the repository's root: npm run bench:check
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compilerOptions, shared, svelte, tidos } from "./components.js";

const count = 500;
const rounds = 5;
const here = fileURLToPath(new URL(".", import.meta.url));
const repository = join(here, "../..");
const version = (name) => createRequire(import.meta.url)(`${name}/package.json`).version;
const svelteCheck = [join(here, "node_modules/svelte-check/bin/svelte-check"), "--tsconfig", "tsconfig.json"];
const native = { typescript: join(here, "node_modules/@typescript/native") };

const checkers = [
  {
    name: `tidos check, TypeScript ${version("@typescript/native")}`,
    language: "tidos",
    command: [join(repository, "dist/cli/src/main.js"), "check"],
    packages: { ...native, tidos: repository },
  },
  {
    name: `svelte-check ${version("svelte-check")}, TypeScript ${version("typescript")}`,
    language: "svelte",
    command: svelteCheck,
    packages: {},
  },
  {
    name: `svelte-check ${version("svelte-check")} --tsgo-experimental-api, TypeScript ${version("@typescript/native")}`,
    language: "svelte",
    command: [...svelteCheck, "--tsgo-experimental-api"],
    packages: {},
  },
];

function writeProject({ language, packages }, number) {
  const folder = join(here, "dist", String(number));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "src"), { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  for (const [name, target] of Object.entries(packages))
    symlinkSync(target, join(folder, "node_modules", name), "junction");
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  // Without this, svelte-check would load the repository's Vite config.
  if (language === "svelte") writeFileSync(join(folder, "svelte.config.js"), "export default {};");
  writeFileSync(join(folder, "src/shared.ts"), shared);
  for (let index = 0; index < count; index++) {
    writeFileSync(
      join(folder, `src/Component${index}.${language}`),
      { svelte, tidos }[language](index, index === count - 1),
    );
  }
  return folder;
}

function seconds({ name, command }, cwd) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
  const elapsed = (performance.now() - start) / 1000;
  if (!/\b1 error\b/i.test(stdout) || !stdout.includes(`Component${count - 1}.`)) {
    throw new Error(`${name} did not find exactly the one planted error:\n${(stdout + stderr).slice(-2000)}`);
  }
  return elapsed;
}

const folders = checkers.map(writeProject);
const times = checkers.map(() => []);
for (let round = 0; round < rounds; round++) {
  for (const [index, checker] of checkers.entries()) times[index].push(seconds(checker, folders[index]));
}
const medians = times.map((each) => each.toSorted((first, second) => first - second)[rounds >> 1]);
console.log(
  `${count} components, median of ${rounds} interleaved runs, Node ${process.version}, ${availableParallelism()} cores`,
);
for (const [index, { name }] of checkers.entries()) {
  console.log(
    `${medians[index].toFixed(2).padStart(6)} s  ${(medians[index] / medians[0]).toFixed(1).padStart(4)}×  ${name}`,
  );
}

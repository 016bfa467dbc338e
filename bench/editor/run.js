// Times a completion after a keystroke in `tidos lsp` and svelte-language-server, in the same 500 components.
// Usage, from the repository's root: npm run bench:editor
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compilerOptions, shared, svelte, tidos } from "../check/components.js";
import { openEditor } from "./client.js";

const count = 500;
const rounds = Number(process.argv[2] ?? 15);
const here = fileURLToPath(new URL(".", import.meta.url));
const repository = join(here, "../..");
const installed = (name) => join(here, "node_modules", name);
const version = (name) => JSON.parse(readFileSync(join(installed(name), "package.json"), "utf8")).version;

// Inside the repository, TypeScript would offer imports from all of its dependencies.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "tidos-bench-editor-")));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

const servers = [
  {
    name: `tidos lsp, TypeScript ${version("@typescript/native")}`,
    language: "tidos",
    command: [join(repository, "dist/cli/src/main.js"), "lsp"],
    packages: { typescript: installed("@typescript/native"), tidos: repository },
  },
  {
    name: `svelte-language-server ${version("svelte-language-server")}, TypeScript ${version("typescript")}`,
    language: "svelte",
    command: [join(installed("svelte-language-server"), "bin/server.js"), "--stdio"],
    packages: { typescript: installed("typescript"), svelte: installed("svelte") },
    // As its VS Code extension sets it.
    initializationOptions: { dontFilterIncompleteCompletions: true },
  },
];

/** `text` goes after `after`. The character before its `|` is the keystroke, and `expected` must then be offered. */
const places = [
  { name: "A member", after: "<li data-id={product.id}>", text: "{product.|}", expected: "seller" },
  { name: "A name in scope", after: "<h2>", text: "{t|}", expected: "total" },
  { name: "A prop", after: "</ul>", text: "<Child t| />", expected: "title" },
  { name: "An attribute", after: "</ul>", text: "<a h|></a>", expected: "href" },
  { name: "An element", after: "</ul>\n", text: "<s|", expected: "section" },
  { name: "A CSS property", after: "color: teal;", text: " d|", expected: "display" },
];

function writeProject({ language, packages }) {
  const folder = join(scratch, language);
  mkdirSync(join(folder, "src"), { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  for (const [name, target] of Object.entries(packages))
    symlinkSync(target, join(folder, "node_modules", name), "junction");
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", dependencies: { [language]: "*" } }));
  writeFileSync(join(folder, "src/shared.ts"), shared);
  for (let index = 0; index < count; index++) {
    writeFileSync(join(folder, `src/Component${index}.${language}`), { svelte, tidos }[language](index, false));
  }
  return folder;
}

/** Writes all but the keystroke, waits until the server is idle, and times the keystroke and its completion. */
async function measure({ server, editor, source }, { after, text, expected }, round) {
  const start = source.indexOf(after) + after.length;
  const [before, rest] = text.split("|");
  // The spaces make each round's text a new one, which no cache has seen.
  const written = " ".repeat(round) + before.slice(0, -1);
  const idle = editor.checked();
  await editor.replace(start, start, written + rest);
  await idle;
  const began = performance.now();
  const labels = await editor.type(start + written.length, before.at(-1));
  const elapsed = performance.now() - began;
  if (!labels.includes(expected)) throw new Error(`${server.name} did not offer ${expected} in ${text}: ${labels}`);
  await editor.replace(start, start + written.length + 1 + rest.length, "");
  return elapsed;
}

const sessions = [];
for (const server of servers) {
  const folder = writeProject(server);
  // Two components import this one, and it imports another.
  const file = join(folder, `src/Component100.${server.language}`);
  const source = readFileSync(file, "utf8");
  const began = performance.now();
  const editor = await openEditor(server, folder, file, source);
  await editor.checked();
  sessions.push({ server, editor, source, start: performance.now() - began, times: places.map(() => []) });
}
try {
  // The first round warms up, and does not count.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, place] of places.entries()) {
      for (const session of sessions) {
        const elapsed = await measure(session, place, round);
        if (round > 0) session.times[index].push(elapsed);
      }
    }
  }
} finally {
  await Promise.all(sessions.map(({ editor }) => editor.close()));
}

const median = (times) => times.toSorted((first, second) => first - second)[times.length >> 1];
const cell = (times) =>
  `${median(times).toFixed(0)} ms (${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)})`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const machine = `Node ${process.version}, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}`;
console.log(`${count} components, median and range of ${rounds} interleaved rounds, ${machine}\n`);
row("Completing", ...servers.map(({ name }) => name));
row("---", ...servers.map(() => "---"));
for (const [index, { name }] of places.entries()) row(name, ...sessions.map(({ times }) => cell(times[index])));
row("From the start to the first diagnostics, once", ...sessions.map(({ start }) => `${(start / 1000).toFixed(1)} s`));

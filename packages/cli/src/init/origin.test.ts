import { exec } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { publishedOrigin } from "./origin.ts";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "tidos-origin-")));
const source = join(scratch, "source");
const manifest = { name: "tidos", version: "1.2.3" };
const run = async (command: string, cwd: string) => (await promisify(exec)(command, { cwd })).stdout.trim();
let address: string;

function write(folder: string, files: Record<string, object>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), JSON.stringify(content));
  }
  return folder;
}

const registry = createServer((request, response) => {
  const bytes = readFileSync(join(scratch, "tidos-1.2.3.tgz"));
  if (request.url!.endsWith(".tgz")) return response.end(bytes);
  const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
  const versions = { "1.2.3": { ...manifest, dist: { tarball: `${address}/tidos/-/tidos-1.2.3.tgz`, integrity } } };
  response.end(JSON.stringify({ name: "tidos", "dist-tags": { latest: "1.2.3" }, versions }));
});

beforeAll(async () => {
  write(source, { "package.json": manifest });
  await run("npm pack --pack-destination ..", source);
  const commit = "git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -m Test";
  await run(`git init && git add --all && ${commit}`, source);
  await once(registry.listen(0, "127.0.0.1"), "listening");
  address = `http://127.0.0.1:${(registry.address() as any).port}`;
});

afterAll(() => {
  registry.close();
  rmSync(scratch, { recursive: true, force: true });
});

async function originAfterInstall(words: string) {
  const project = write(mkdtempSync(join(scratch, "project-")), { "package.json": {} });
  await run(`npm install --registry ${address} --cache cache --no-audit --no-update-notifier ${words}`, project);
  return publishedOrigin(realpathSync(join(project, "node_modules/tidos")));
}

test.each([true, false])("from a registry, it is the exact version (addresses omitted: %s)", async (omit) => {
  expect(await originAfterInstall(`tidos@1 --omit-lockfile-registry-resolved=${omit}`)).toBe("1.2.3");
});

test("from git, it is the commit", async () => {
  const url = `git+${pathToFileURL(source)}`;
  expect(await originAfterInstall(url)).toBe(`${url}#${await run("git rev-parse HEAD", source)}`);
});

test.each(["../tidos-1.2.3.tgz", "../source", "../source --install-links"])("from %s, there is none", async (words) => {
  expect(await originAfterInstall(words)).toBeUndefined();
});

test("from the URL of a tarball, there is none", async () => {
  expect(await originAfterInstall(`${address}/latest.tgz --omit-lockfile-registry-resolved`)).toBeUndefined();
});

test.each([
  ["^1.2.0", "1.2.3"],
  ["file:../tidos-1.2.3.tgz", undefined],
  ["1.2.3.tgz", undefined],
  ["github:example/tidos", undefined],
  [undefined, undefined],
])("without npm's record, a project that asks for %s gives %s", (tidos, expected) => {
  const installed = "node_modules/.pnpm/tidos@1.2.3/node_modules/tidos";
  const project = write(mkdtempSync(join(scratch, "project-")), {
    "package.json": { devDependencies: { tidos } },
    [`${installed}/package.json`]: manifest,
  });
  expect(publishedOrigin(join(project, installed))).toBe(expected);
});

test.each([
  ["holds a token", { version: "1.2.3", resolved: `git+https://token@example.invalid/tidos.git#${"a".repeat(40)}` }],
  ["is of another version", { version: "1.0.0", integrity: "sha512-x" }],
  ["does not say where it came from", { version: "1.2.3" }],
])("a record that %s gives none", (_, record) => {
  const project = write(mkdtempSync(join(scratch, "project-")), {
    "node_modules/.package-lock.json": { packages: { "node_modules/tidos": record } },
    "node_modules/tidos/package.json": manifest,
  });
  expect(publishedOrigin(join(project, "node_modules/tidos"))).toBeUndefined();
});

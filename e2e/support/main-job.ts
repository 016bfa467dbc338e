import { cpSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { type App, fetchText } from "./index.ts";
import { run } from "./run.ts";

/** Checks the page of the app `card`. */
export function expectCardPage(document: string) {
  const [, head, body] =
    /^<!doctype html><html lang="en"><head>(.*)<\/head><body>(.*)<\/body><\/html>\s*$/s.exec(document) ?? [];
  expect(head, document).toContain("<title>Cards</title>");
  const className = /<h2 class="(tidos-\w+)">One<\/h2>/.exec(body!)?.[1];
  expect(body).toContain(`<h2 class="${className}">Two &amp; three</h2>`);
  expect(body).toMatch(/<p title="a (<|&lt;) b">a &lt; b<\/p>/);
  expect(document.match(/teal/g)).toHaveLength(1);
  expect(head).toMatch(new RegExp(`<style>h2[^{]*\\.${className}[^{]*\\{color: ?teal;?\\}</style>`));
  expect(head).toMatch(new RegExp(`\\.${/<main class="(tidos-\w+)">/.exec(body!)?.[1]}[^<]*margin-top: ?7px`));
}

/** Runs a built script where no package is installed. */
async function runAlone(app: App, script: string) {
  const cwd = mkdtempSync(join(inject("scratch"), "alone-"));
  cpSync(join(app.root, script), join(cwd, "print.mjs"));
  return (await run(app.node, ["print.mjs"], { cwd })).stdout;
}

export async function expectViteJob(app: App) {
  const inDev = await fetchText((await app.dev()).url);
  const sourceMap = /\n\/\*# sourceMappingURL=\S+ \*\/(?=<\/style>)/g;
  expect(inDev.match(sourceMap)).toHaveLength(2);
  expectCardPage(inDev.replace(sourceMap, ""));
  await app.run("vite", "build", "--ssr", "print.js");
  expectCardPage(await runAlone(app, "dist/print.js"));
}

export async function expectRollupJob(app: App) {
  const { output } = await app.run("rollup", "--config");
  expect(output).not.toContain("(!)");
  expectCardPage(await runAlone(app, "rolled/print.js"));
}

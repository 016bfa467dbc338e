import { cpSync, existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { inject } from "vitest";
import { App } from "./app.ts";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
const source = join(checkout, "playground");
const { scripts, dependencies, devDependencies } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));

/** The playground as someone who copied it has it: outside the checkout, on the packed package. */
export function copyPlayground() {
  const app = new App({});
  cpSync(source, app.root, { recursive: true, filter: (path) => !["dist", "node_modules"].includes(basename(path)) });
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    if (existsSync(join(inject("installed"), "node_modules", name))) continue;
    cpSync(join(checkout, "node_modules", name), join(app.root, "node_modules", name), { recursive: true });
  }
  return app;
}

/** Runs the scripts `build` and `start`. It does so without npm, which would leave the server behind when stopped. */
export async function serveBuild(app: App) {
  const command = (script: string) => {
    const [name, ...parameters] = scripts[script].split(" ");
    const folder = join(inject("installed"), "node_modules", name);
    const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return [join(folder, bin[name] ?? bin), ...parameters] as [string, ...string[]];
  };
  const build = await app.run(...command("build"));
  return { ...(await app.serve(...command("start"), "--host", "127.0.0.1", "--port", "0")), build };
}

/** What axe finds in the light and the dark scheme, and whether the page is wider than a small phone. */
export async function accessibilityFaults(tab: Page) {
  await tab.evaluate(axe.source);
  const faults: string[] = [];
  for (const [colorScheme, width] of [
    ["dark", 320],
    ["light", 1280],
  ] as const) {
    await tab.setViewportSize({ width, height: 800 });
    await tab.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await tab.evaluate<axe.AxeResults>("axe.run({ iframes: false })");
    for (const { id, nodes } of violations) faults.push(...nodes.map(({ html }) => `${colorScheme}: ${id}: ${html}`));
    if (await tab.evaluate("document.documentElement.scrollWidth > innerWidth")) faults.push(`wider than ${width}px`);
  }
  return faults;
}

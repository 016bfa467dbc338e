// A project of many components, for the measures of a build, a cold start and the dev server.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cardSource } from "./cards.js";
import { inBench } from "./engines.js";

export const componentCount = 500;

/** @type {Record<string, { imports: string, plugin: string, render: string }>} */
export const setUps = {
  tidos: {
    imports: 'import tidos from "tidos/vite";',
    plugin: "tidos()",
    render: 'import { view as html } from "tidos";',
  },
  svelte: {
    imports: 'import { svelte } from "@sveltejs/vite-plugin-svelte";',
    plugin: "svelte({ configFile: false })",
    render: 'import { render } from "svelte/server";\nconst html = (card, props) => render(card, { props }).body;',
  },
};

/**
 * Its `entry.js` exports `renderCards(count)`, which gives the markup of the first so many components.
 * @param {string} name
 * @param {string} engine
 * @param {string[]} plugins The source of each entry of Vite's `plugins`.
 */
export function writeProject(name, engine, plugins = [setUps[engine]?.plugin ?? ""]) {
  const folder = inBench("dist/projects", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const config = `${setUps[engine]?.imports}\nexport default { plugins: [${plugins.join(", ")}] };`;
  writeFileSync(join(folder, "vite.config.js"), config);
  const cards = Array.from({ length: componentCount }, (_, index) => `Card${index}`);
  cards.forEach((card, index) => writeFileSync(join(folder, `${card}.${engine}`), cardSource(engine, index)));
  const entry = [
    ...cards.map((card) => `import ${card} from "./${card}.${engine}";`),
    setUps[engine]?.render,
    `const cards = [${cards.join(", ")}];`,
    "export const renderCards = (count) =>",
    '  cards.slice(0, count).map((card) => html(card, { title: "Hello", url: "/" })).join("");',
  ];
  writeFileSync(join(folder, "entry.js"), entry.join("\n"));
  return { name, folder };
}

/**
 * @param {string} name
 * @param {string} html What `renderCards(count)` gave.
 * @param {number} count
 */
export function assertHasCards(name, html, count) {
  for (let index = 0; index < count; index++) {
    if (!html.includes(`card-${index}`)) throw new Error(`The ${name} project's page lacks component ${index}.`);
  }
}

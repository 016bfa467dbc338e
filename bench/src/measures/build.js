import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cardSource } from "../cards.js";
import { inBench, tidosAndSvelte, viteBuild } from "../engines.js";
import { leadFigures } from "../figures.js";
import { interleave } from "../race.js";

export const componentCount = 500;

/** @type {Record<string, { imports: string, plugin: string, render: string }>} */
const setUps = {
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

/** Any plugin that might transform CSS makes tidos send its styles through Vite's pipeline. */
const variants = [
  { label: "alone", others: [] },
  { label: "beside another plugin", others: ['{ name: "other", transform() {} }'] },
];

/** @type {import("../types.js").Measure} */
export async function build(options) {
  const title = `\`vite build --ssr\` of ${componentCount} styled components`;
  const timings = [];
  for (const { label, others } of variants) {
    const projects = tidosAndSvelte(options.engines).map((name) => {
      return writeProject(name, name, [setUps[name]?.plugin ?? "", ...others]);
    });
    timings.push({ label, medians: await timeBuilds(projects, options) });
  }
  return { title, timings, figures: leadFigures(title, timings) };
}

/**
 * Gives each project's median time, and checks that its bundle renders every component.
 * @param {{ name: string, folder: string }[]} projects
 * @param {import("../types.js").Options} options
 */
export async function timeBuilds(projects, options) {
  const medians = await interleave(projects, Math.ceil(options.rounds / 4), ({ folder }) => {
    const start = performance.now();
    viteBuild(folder, join(folder, "dist"));
    return performance.now() - start;
  });
  for (const { name, folder } of projects) {
    // The query keeps Node from giving the module of an earlier build.
    const { pages } = await import(`${pathToFileURL(join(folder, "dist/entry.js")).href}?${performance.now()}`);
    for (let index = 0; index < componentCount; index++) {
      if (!pages[index].includes(`card-${index}`)) throw new Error(`The ${name} build lacks component ${index}.`);
    }
  }
  return medians;
}

/**
 * @param {string} name
 * @param {string} engine
 * @param {string[]} plugins The source of each entry of Vite's `plugins`.
 */
export function writeProject(name, engine, plugins) {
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
    `export const pages = [${cards.join(", ")}].map((card) => html(card, { title: "Hello", url: "/" }));`,
  ];
  writeFileSync(join(folder, "entry.js"), entry.join("\n"));
  return { name, folder };
}

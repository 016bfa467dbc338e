import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cardSource } from "../cards.js";
import { inBench, tidosAndSvelte, viteBuild } from "../engines.js";
import { interleave } from "../race.js";
import { judgeLead } from "../verdicts.js";

const componentCount = 500;

/** @type {Record<string, string>} */
const renderCode = {
  tidos: 'import { view as html } from "tidos";',
  svelte: 'import { render } from "svelte/server";\nconst html = (card, props) => render(card, { props }).body;',
};

/** @type {import("../types.js").Measure} */
export async function build(options) {
  const title = `\`vite build --ssr\` of ${componentCount} styled components`;
  const projects = tidosAndSvelte(options.engines).map((name) => ({ name, folder: writeProject(name) }));
  const medians = await interleave(projects, Math.ceil(options.rounds / 3), ({ folder }) => {
    const start = performance.now();
    viteBuild(folder, join(folder, "dist"));
    return performance.now() - start;
  });
  for (const { name, folder } of projects) {
    const { pages } = await import(pathToFileURL(join(folder, "dist/entry.js")).href);
    for (let index = 0; index < componentCount; index++) {
      if (!pages[index].includes(`card-${index}`)) throw new Error(`The ${name} build lacks component ${index}.`);
    }
  }
  const timing = { label: "whole command", medians };
  return { title, timings: [timing], verdicts: judgeLead(title, timing, 2, "vite-plugin-svelte") };
}

/** @param {string} engine */
function writeProject(engine) {
  const folder = inBench("dist/projects", engine);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyFileSync(inBench("engines", engine, "vite.config.js"), join(folder, "vite.config.js"));
  const names = Array.from({ length: componentCount }, (_, index) => `Card${index}`);
  names.forEach((name, index) => writeFileSync(join(folder, `${name}.${engine}`), cardSource(engine, index)));
  const entry = [
    ...names.map((name) => `import ${name} from "./${name}.${engine}";`),
    renderCode[engine],
    `export const pages = [${names.join(", ")}].map((card) => html(card, { title: "Hello", url: "/" }));`,
  ];
  writeFileSync(join(folder, "entry.js"), entry.join("\n"));
  return folder;
}

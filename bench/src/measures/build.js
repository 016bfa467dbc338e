import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { tidosAndSvelte, viteBuild } from "../engines.js";
import { leadFigures } from "../figures.js";
import { assertHasCards, componentCount, setUps, writeProject } from "../projects.js";
import { interleave } from "../race.js";

/** Many plugins might transform CSS, and tidos has to send its styles past them. */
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
  const medians = await interleave(projects, Math.ceil(options.rounds / 4), ({ folder }) => viteBuild(folder).time);
  for (const { name, folder } of projects) {
    // The query keeps Node from giving the module of an earlier build.
    const { renderCards } = await import(`${pathToFileURL(join(folder, "dist/entry.js")).href}?${performance.now()}`);
    assertHasCards(name, renderCards(componentCount), componentCount);
  }
  return medians;
}

import { tidosAndSvelte, viteBuild } from "../engines.js";
import { leadFigures } from "../figures.js";
import { assertHasCards, componentCount, writeProject } from "../projects.js";
import { interleave } from "../race.js";
import { profileFlags, startWorker } from "../worker.js";

const renderedCount = 20;

/** @type {import("../types.js").Measure} */
export async function cold(options) {
  const title = "A cold start";
  const servers = tidosAndSvelte(options.engines).map((name) => ({
    name,
    entry: viteBuild(writeProject(name, name).folder).entry,
  }));
  const medians = await interleave(servers, options.rounds * 2, async ({ name, entry }) => {
    const worker = await startWorker("cold-start.js", [entry], profileFlags(options, name, "cold"));
    const { time, html } = await worker.call("start", renderedCount);
    await worker.close();
    assertHasCards(name, html, renderedCount);
    return time;
  });
  const timings = [{ label: `import ${componentCount} components and render ${renderedCount}`, medians }];
  return { title, timings, figures: leadFigures(title, timings) };
}

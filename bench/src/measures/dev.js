import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { cardSource } from "../cards.js";
import { tidosAndSvelte } from "../engines.js";
import { leadFigures } from "../figures.js";
import { assertHasCards, componentCount, setUps, writeProject } from "../projects.js";
import { interleave } from "../race.js";
import { profileFlags, startWorker } from "../worker.js";

const renderedCount = 20;
/** Longer than Vite's watcher takes to report a change, and than it ignores a second change of one file. */
const watcherMs = 150;

const server = `import { renderCards } from "./entry.js";
export default { fetch: () => new Response(renderCards(${renderedCount}), { headers: { "content-type": "text/html" } }) };`;

/** Svelte's plugin serves nothing, so this loads the server for each request, as SvelteKit does. */
const serveWithVite = `{
  name: "serve",
  config: () => ({ appType: "custom" }),
  configureServer: (vite) => () => vite.middlewares.use(async (_request, response) => {
    try {
      response.end(await (await vite.ssrLoadModule("/server.js")).default.fetch().text());
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  }),
}`;

/** @type {Record<string, string[]>} */
const plugins = { tidos: ['tidos({ server: "server.js" })'], svelte: [setUps.svelte?.plugin ?? "", serveWithVite] };

/** @type {import("../types.js").Measure} */
export async function dev(options) {
  const title = `\`vite dev\` with ${componentCount} components`;
  const projects = tidosAndSvelte(options.engines).map((name) => writeProject(name, name, plugins[name]));
  for (const { folder } of projects) writeFileSync(join(folder, "server.js"), server);

  /** @type {Map<string, Awaited<ReturnType<typeof startServer>>>} */
  const running = new Map();
  const firstPage = await interleave(projects, Math.ceil(options.rounds / 4), async (project) => {
    await running.get(project.name)?.close();
    const started = await startServer(project, options);
    running.set(project.name, started);
    return started.firstPageTime;
  });
  const servers = [...running.values()];
  const edit = await interleave(servers, options.rounds, ({ timeEdit }) => timeEdit());
  const typo = await interleave(servers, options.rounds, async ({ makeTypo, timeEdit }) => {
    await makeTypo();
    return timeEdit();
  });
  await Promise.all(servers.map(({ close }) => close()));

  const timings = [
    { label: "the start and the first page", medians: firstPage },
    { label: "the page after a markup edit", medians: edit },
    { label: "the page after a typo is mended", medians: typo },
  ];
  return { title, timings, figures: leadFigures(title, timings) };
}

/**
 * @param {{ name: string, folder: string }} project
 * @param {import("../types.js").Options} options
 */
async function startServer({ name, folder }, options) {
  const worker = await startWorker("dev.js", [folder], profileFlags(options, name, "dev"));
  const start = await worker.call("cpuTime");
  const url = await worker.call("listen");
  assertHasCards(name, await (await fetch(url)).text(), renderedCount);
  const firstPageTime = (await worker.call("cpuTime")) - start;
  let editCount = 0;

  /**
   * @param {string} markup What to add to a component that the page shows.
   * @param {(status: number, html: string) => boolean} isShown
   */
  async function save(markup, isShown) {
    writeFileSync(join(folder, `Card0.${name}`), cardSource(name, 0).replace("<header>", `<header>${markup}`));
    for (let attempt = 0; attempt < 100; attempt++) {
      await setTimeout(watcherMs);
      const response = await fetch(url);
      if (isShown(response.status, await response.text())) return;
    }
    throw new Error(`The ${name} project's page does not follow the edit ${markup}.`);
  }

  return {
    name,
    firstPageTime,
    close: worker.close,
    makeTypo: () => save("{title", (status) => status === 500),
    async timeEdit() {
      const text = `Edit ${++editCount}.`;
      const before = await worker.call("cpuTime");
      await save(text, (status, html) => status === 200 && html.includes(text));
      return (await worker.call("cpuTime")) - before;
    },
  };
}

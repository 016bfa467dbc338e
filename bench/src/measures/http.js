import { closestEngines } from "../engines.js";
import { leadFigures } from "../figures.js";
import { openClient } from "../http-client.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { sampleOf } from "./render.js";

/** @import { Measure, Options } from "../types.js" */

/** @type {Measure} */
export async function http(options) {
  const title = "A request through `node:http`";
  const timings = [];
  for (const workload of sampleOf(options)) {
    const medians = await timeRequests(closestEngines(options.engines), workload, "node", options);
    timings.push({ label: workload, medians });
  }
  return { title, timings, figures: leadFigures(title, timings) };
}

/** @type {Measure} */
export async function request(options) {
  const title = "A request through Hono";
  const engines = options.engines.filter((name) => name === "tidos" || name === "pug");
  const timings = [
    { label: "a 1 KB page", medians: await timeRequests(engines, "small", "hono", options) },
    { label: "one row", medians: await timeRequests(engines, "fragment", "hono", options) },
  ];
  return { title, timings, figures: leadFigures(title, timings) };
}

/**
 * Gives the CPU time that each engine's server spends on one request.
 * @param {string[]} engines
 * @param {string} workload
 * @param {"node" | "hono"} framework
 * @param {Options} options
 */
async function timeRequests(engines, workload, framework, options) {
  const servers = await startRenderers(engines, { workload, output: "bytes" }, options);
  const contenders = servers.map(async (server) => {
    const client = await openClient(await server.call("listen", framework));
    return {
      name: server.name,
      /** @param {number} count */
      async time(count) {
        const start = await server.call("cpuTime");
        await client.get(count);
        return (await server.call("cpuTime")) - start;
      },
      close() {
        client.close();
        return server.close();
      },
    };
  });
  // A server has much more code to optimize than a render has.
  return race(await Promise.all(contenders), { ...options, roundMs: options.roundMs * 3 });
}

import { closestEngines } from "../engines.js";
import { leadFigures } from "../figures.js";
import { openClient } from "../http-client.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { sampleOf } from "./render.js";

/** @type {import("../types.js").Measure} */
export async function http(options) {
  const timings = [];
  for (const workload of sampleOf(options)) {
    const servers = await startRenderers(closestEngines(options.engines), { workload, output: "bytes" }, options);
    const contenders = servers.map(async (server) => {
      const client = await openClient(await server.call("listen"));
      const close = () => {
        client.close();
        return server.close();
      };
      return { name: server.name, time: client.time, close };
    });
    timings.push({ label: workload, medians: await race(await Promise.all(contenders), options) });
  }
  const figures = leadFigures("Requests a second", timings);
  return { title: "Requests a second over loopback HTTP", timings, figures, asRate: true };
}

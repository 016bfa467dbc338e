import { openClient } from "../http-client.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { judgeLead } from "../verdicts.js";

/** @type {import("../types.js").Measure} */
export async function http(options) {
  const timings = [];
  for (const label of options.workloads) {
    const servers = await startRenderers(options.engines, label, "bytes", options);
    const contenders = servers.map(async (server) => {
      const client = await openClient(await server.call("listen"));
      const close = () => {
        client.close();
        return server.close();
      };
      return { name: server.name, time: client.time, close };
    });
    timings.push({ label, medians: await race(await Promise.all(contenders), options) });
  }
  const verdicts = timings.flatMap((timing) =>
    judgeLead(`Requests a second, ${timing.label}`, timing, 1, "the fastest peer"),
  );
  return { title: "Requests a second over loopback HTTP", timings, verdicts, asRate: true };
}

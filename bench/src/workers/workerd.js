// Runs in workerd, and answers `/workload/count/first data set` by rendering that often.
import { loadWorkload } from "../workloads.js";

const encoder = new TextEncoder();

/** @param {Record<string, import("../types.js").Renderer | (() => Promise<import("../types.js").Renderer>)>} engine */
export function serve(engine) {
  /** @type {Map<string, ReturnType<typeof loadWorkload>>} */
  const loaded = new Map();
  let turn = 0;
  return {
    /** @param {Request} request */
    async fetch(request) {
      const [, workload = "", count, first] = new URL(request.url).pathname.split("/");
      const { template, dataSets } = loaded.get(workload) ?? loadWorkload(workload);
      loaded.set(workload, { template, dataSets });
      const exported = engine[template];
      const renderer = typeof exported === "function" ? await exported() : exported;
      if (!renderer) throw new Error(`The engine has no template "${template}".`);
      if (first) turn = Number(first);
      let bytes;
      for (let index = 0; index < Number(count); index++) {
        const props = /** @type {object} */ (dataSets[turn++ % dataSets.length]);
        let result = (renderer.bytes ?? renderer.string)(props);
        if (result instanceof Promise) result = await result;
        bytes = typeof result === "string" ? encoder.encode(result) : result;
      }
      return new Response(/** @type {BodyInit} */ (bytes));
    },
  };
}

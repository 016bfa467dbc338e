// One engine with one workload.
import { once } from "node:events";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { cpuTime } from "../cpu.js";
import { answerCalls } from "../worker.js";
import { loadWorkload } from "../workloads.js";

const [entry = "", workload = "", output, data] = process.argv.slice(2);
const { template, dataSets } = loadWorkload(workload, data === "ascii" ? data : "mixed");
const exported = (await import(pathToFileURL(entry).href)).default[template];
/** @type {import("../types.js").Renderer} */
const renderer = typeof exported === "function" ? await exported() : exported;

/** @type {(props: object) => string | Uint8Array | Promise<string | Uint8Array>} */
const render = (output === "bytes" && renderer.bytes) || finishing(output === "bytes" ? encode : flatten);

/** @param {(html: string) => string | Uint8Array} finish */
function finishing(finish) {
  return (/** @type {object} */ props) => {
    const html = renderer.string(props);
    return typeof html === "string" ? finish(html) : html.then(finish);
  };
}

/** @param {string} html */
function encode(html) {
  return Buffer.from(html);
}

/** A string made with `+=` is a tree of pieces, which V8 joins when a character is read. @param {string} html */
function flatten(html) {
  if (html.charCodeAt(html.length >> 1) === 0) throw new Error("The output holds a NUL.");
  return html;
}

let turn = 0;
const nextProps = () => /** @type {object} */ (dataSets[turn++ % dataSets.length]);

/** @type {import("node:http").RequestListener} */
async function nodeListener(_request, response) {
  if (renderer.send) return renderer.send(response, nextProps());
  const html = renderer.string(nextProps());
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  response.end(typeof html === "string" ? html : await html);
}

async function honoListener() {
  // Only the benchmark's own install has this package, so the type checker must not look for it.
  const adapter = "@hono/node-server";
  const [{ Hono }, { getRequestListener }] = await Promise.all([import("hono"), import(adapter)]);
  const app = new Hono().get("/", (c) => renderer.respond?.(c, nextProps()) ?? c.html(renderer.string(nextProps())));
  return getRequestListener(app.fetch);
}

answerCalls({
  cpuTime,

  /** @param {number} index */
  async sample(index) {
    return Buffer.from(await render(/** @type {object} */ (dataSets[index]))).toString();
  },

  /** @param {number} count */
  async time(count) {
    const start = cpuTime();
    for (let index = 0; index < count; index++) {
      let result = render(nextProps());
      if (result instanceof Promise) result = await result;
      if (result.length === 0) throw new Error("The output is empty.");
    }
    return cpuTime() - start;
  },

  /** @param {"node" | "hono"} framework */
  async listen(framework) {
    const server = createServer(framework === "hono" ? await honoListener() : nodeListener);
    server.keepAliveTimeout = 0;
    await once(server.listen(0, "127.0.0.1"), "listening");
    return /** @type {import("node:net").AddressInfo} */ (server.address()).port;
  },
});

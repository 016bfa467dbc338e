import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inBench, viteBuild } from "../engines.js";

const mostBytes = 8 * 1024;
const bundles = { server: "in a server with one component", everything: "every export" };

/** @type {import("../types.js").Measure} */
export async function size(options) {
  const title = "Runtime, minified and gzipped";
  const verdicts = (options.engines.includes("tidos") ? Object.entries(bundles) : []).map(([name, label]) => {
    viteBuild(inBench("bundles", name), inBench("dist/bundles", name));
    const { length } = gzipSync(readFileSync(inBench("dist/bundles", name, "runtime.js")), { level: 9 });
    const figure = `${(length / 1024).toFixed(2)} KiB`;
    return { measure: `${title}, ${label}`, target: "at most 8 KiB", figure, met: length <= mostBytes };
  });
  return { title, timings: [], verdicts };
}

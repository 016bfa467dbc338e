import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inBench, viteBuild } from "../engines.js";

const bundles = {
  server: "in a server with one component",
  streaming: "in one that streams",
  everything: "every export",
};

/** @type {import("../types.js").Measure} */
export async function size(options) {
  const title = "Runtime, minified and gzipped";
  const figures = (options.engines.includes("tidos") ? Object.entries(bundles) : []).map(([name, label]) => {
    viteBuild(inBench("bundles", name), inBench("dist/bundles", name));
    const { length } = gzipSync(readFileSync(inBench("dist/bundles", name, "runtime.js")), { level: 9 });
    return { measure: `${title}, ${label}`, value: `${(length / 1024).toFixed(2)} KiB` };
  });
  return { title, timings: [], figures };
}

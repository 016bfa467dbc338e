import { componentCount, writeProject } from "../projects.js";
import { timeBuilds } from "./build.js";

/** @type {import("../types.js").Measure} */
export async function linked(options) {
  const title = "Linked styles";
  if (!options.engines.includes("tidos")) return { title, timings: [], figures: [] };
  const projects = [writeProject("inline", "tidos"), writeProject("linked", "tidos", ['tidos({ styles: "linked" })'])];
  const medians = await timeBuilds(projects, options);
  const ratio = (medians.get("linked") ?? Number.NaN) / (medians.get("inline") ?? Number.NaN);
  const measure = `${title}, the build of ${componentCount} components`;
  return { title, timings: [], figures: [{ measure, value: `${ratio.toFixed(2)}× the inline one's time` }] };
}

import { lead } from "../figures.js";
import { markdownTable } from "./tables.js";

/** @import { Result, Timing } from "../types.js" */

/**
 * What users wait for, each with the range of tidos's lead over the fastest peer.
 * @param {Record<string, Result>} results
 */
function rangesOf({ request, cold, build, dev, bytes, ascii, node24, workerd }) {
  return {
    request: rangeOf(request?.timings),
    cold: rangeOf(cold?.timings),
    build: rangeOf(build?.timings),
    firstPage: rangeOf(dev?.timings.slice(0, 1)),
    edit: rangeOf(dev?.timings.slice(1)),
    renders: rangeOf([bytes, ascii, node24, workerd].flatMap((result) => result?.timings ?? [])),
  };
}

/** The table that opens the page on performance. @param {Record<string, Result>} results */
export function summary(results) {
  const { request, cold, build, firstPage, edit, renders } = rangesOf(results);
  return markdownTable([
    ["You wait for", "Against", "tidos is this many times as fast"],
    ["A request for a small page or one row, through Hono", request.peer, request.range],
    ["The cold start of a server with 500 components", cold.peer, cold.range],
    ["A build of 500 components", build.peer, build.range],
    ["The first page from the dev server", firstPage.peer, firstPage.range],
    ["The page after an edit, or after a typo is mended", edit.peer, edit.range],
    ["The render of each of nine pages, on Node and on workerd", "The fastest peer on that page", renders.range],
  ]);
}

/** The same in a paragraph, for the README. @param {Record<string, Result>} results */
export function headline(results) {
  const { request, cold, build, edit, renders } = rangesOf(results);
  const sentences = [
    `tidos renders a page **${renders.range} times as fast** as the fastest other engine on that page. It is slowest,`,
    `relative to ${renders.peer}, on ${slowPages[renders.worst ?? ""] ?? `the page "${renders.worst}"`}.`,
    `A small request through Hono is ${request.range} times as fast as with ${request.peer}.`,
    `With 500 components, and compared with ${cold.peer}, a cold start is ${cold.range} times as fast, a build ${build.range} times,`,
    `and an edit in dev ${edit.range} times. Below 1, tidos is the slower one.`,
  ];
  return sentences
    .join(" ")
    .replace(/(.{1,120})(?: |$)/g, "$1\n")
    .trim();
}

/** @type {Record<string, string>} */
const slowPages = {
  awaiting: "a page of 100 async components",
  head: "a small page with 11 head entries",
  japanese: "a page of Japanese text",
};

/** The lowest and the highest lead, rounded down, and where the lowest is. @param {Timing[]} timings */
function rangeOf(timings = []) {
  const leads = timings
    .flatMap((timing) => {
      const found = lead(timing);
      return found ? { ...found, label: timing.label } : [];
    })
    .sort((first, second) => first.ratio - second.ratio);
  const ends = [leads[0], leads.at(-1)].map((end) => (Math.floor((end?.ratio ?? 0) * 10) / 10).toFixed(1));
  return { worst: leads[0]?.label, peer: leads[0]?.peer ?? "", range: [...new Set(ends)].join(" to ") };
}

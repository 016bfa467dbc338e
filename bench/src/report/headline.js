import { engines, titleOf } from "../engines.js";
import { lead } from "../figures.js";

/** @import { Result } from "../types.js" */

/** The range of tidos's lead over every workload, in a paragraph. @param {Record<string, Result>} results */
export function headline({ bytes, ascii, node24 }) {
  const { worst, range } = rangeOf([bytes, ascii]);
  const peers = new Intl.ListFormat("en-GB").format(Object.keys(engines).slice(1).map(titleOf));
  const sentences = [
    `On ${bytes?.timings.length} pages rendered to UTF-8 bytes, with ASCII and with mixed data, tidos is`,
    `**${range} times as fast** as the fastest peer on each page. The low end is ${worst?.label}, against ${worst?.peer}.`,
    ...(node24
      ? [`That is on Node ${parseInt(process.versions.node, 10)}; on Node 24 the range is ${rangeOf([node24]).range}.`]
      : []),
    `The peers are ${peers}.`,
  ];
  return sentences
    .join(" ")
    .replace(/(.{1,120})(?: |$)/g, "$1\n")
    .trim();
}

/** @param {(Result | undefined)[]} results */
function rangeOf(results) {
  const leads = results
    .flatMap((result) => result?.timings ?? [])
    .flatMap((timing) => {
      const found = lead(timing);
      return found ? { ...found, label: timing.label } : [];
    })
    .sort((first, second) => first.ratio - second.ratio);
  const [low, high] = [leads[0], leads.at(-1)].map((end) => (Math.floor((end?.ratio ?? 0) * 10) / 10).toFixed(1));
  return { worst: leads[0], range: `${low} to ${high}` };
}

import { titleOf } from "./engines.js";

/**
 * How many times as fast tidos is as the fastest peer, if the run timed both.
 * @param {import("./types.js").Timing} timing
 */
export function lead({ medians }) {
  const own = medians.get("tidos");
  const [fastest] = [...medians].filter(([name]) => name !== "tidos").sort((first, second) => first[1] - second[1]);
  return own === undefined || !fastest ? undefined : { ratio: fastest[1] / own, peer: titleOf(fastest[0]) };
}

/**
 * @param {string} measure
 * @param {import("./types.js").Timing} timing
 * @param {number} least The ratio to reach.
 * @param {string} against
 * @returns {import("./types.js").Verdict[]}
 */
export function judgeLead(measure, timing, least, against) {
  const found = lead(timing);
  if (!found) return [];
  const figure = `${times(found.ratio)} ${found.peer}`;
  return [{ measure, target: `${least}× ${against}`, figure, met: found.ratio >= least }];
}

/** Rounds down, so that a miss never reads as the target itself. @param {number} ratio */
export function times(ratio) {
  return `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`;
}

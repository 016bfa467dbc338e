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
 * A figure such as "2.07× Pug" for each timing that has tidos and a peer.
 * @param {string} title
 * @param {import("./types.js").Timing[]} timings
 * @returns {import("./types.js").Figure[]}
 */
export function leadFigures(title, timings) {
  return timings.flatMap((timing) => {
    const found = lead(timing);
    return found ? { measure: `${title}, ${timing.label}`, value: `${times(found.ratio)} ${found.peer}` } : [];
  });
}

/** Rounds down, so that a lead is never overstated. @param {number} ratio */
export function times(ratio) {
  return `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`;
}

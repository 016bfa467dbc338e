/** @typedef {import("./types.js").Contender} Contender */

const warmUpRounds = 7;

/**
 * Warms the contenders up, times them in interleaved rounds, and closes them.
 * @param {Contender[]} contenders
 * @param {{ rounds: number, roundMs: number }} options
 */
export async function race(contenders, { rounds, roundMs }) {
  const counts = new Map();
  for (const contender of contenders) counts.set(contender, await warmUp(contender, roundMs));
  const medians = await interleave(contenders, rounds, async (contender) => {
    return (await contender.time(counts.get(contender))) / counts.get(contender);
  });
  await Promise.all(contenders.map((contender) => contender.close()));
  return medians;
}

/**
 * Gives each contender's median sample. Each round starts one contender later than the last, so none is always first.
 * @template {{ name: string }} Named
 * @param {Named[]} contenders
 * @param {number} rounds
 * @param {(contender: Named) => Promise<number> | number} sample
 */
export async function interleave(contenders, rounds, sample) {
  const runs = contenders.map((contender) => ({ contender, samples: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < rounds; round++) {
    const first = round % runs.length;
    for (const run of [...runs.slice(first), ...runs.slice(0, first)]) run.samples.push(await sample(run.contender));
  }
  return new Map(runs.map(({ contender, samples }) => [contender.name, median(samples)]));
}

/**
 * Gives the number of jobs that fill a round.
 * @param {Contender} contender
 * @param {number} roundMs
 */
async function warmUp(contender, roundMs) {
  let count = 1;
  for (let spent = 0; spent < warmUpRounds * roundMs; ) {
    const elapsed = await contender.time(count);
    spent += elapsed;
    count = Math.min(count * 10, Math.ceil((count * roundMs) / elapsed));
  }
  return count;
}

/** @param {number[]} samples */
export function median(samples) {
  const sorted = samples.toSorted((first, second) => first - second);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

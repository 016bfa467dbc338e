import { parseArgs } from "node:util";
import { engines } from "./engines.js";
import { mainWorkloads } from "./workloads.js";

/**
 * @param {string[]} measures
 * @returns {import("./types.js").Options}
 */
export function readOptions(measures) {
  try {
    const { values } = parseArgs({
      options: {
        measures: { type: "string", short: "m" },
        engines: { type: "string", short: "e" },
        workloads: { type: "string", short: "w" },
        rounds: { type: "string", default: "11" },
        "round-ms": { type: "string", default: "60" },
        release: { type: "string", default: "72a889f" },
        profile: { type: "boolean", default: false },
        write: { type: "boolean", default: false },
        resume: { type: "boolean", default: false },
      },
    });
    if (values.write && (values.measures || values.engines || values.workloads || values.profile)) {
      throw new Error("--write records one whole run, so it takes no filter and no --profile.");
    }
    if (values.resume && !values.write)
      throw new Error("--resume goes on with a run of --write, so it needs that too.");
    return {
      measures: choose("--measures", values.measures, measures),
      engines: choose("--engines", values.engines, Object.keys(engines)),
      workloads: choose("--workloads", values.workloads, mainWorkloads),
      rounds: count("--rounds", values.rounds),
      roundMs: count("--round-ms", values["round-ms"]),
      release: values.release,
      profile: values.profile,
      write: values.write,
      resume: values.resume,
    };
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\nThe options are listed in docs/reference/performance.md.`);
    process.exit(2);
  }
}

/**
 * @param {string} flag
 * @param {string | undefined} list
 * @param {string[]} all
 */
function choose(flag, list, all) {
  const chosen = list?.split(",") ?? all;
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`${flag} has no "${unknown}". Choose from ${all.join(",")}.`);
  return all.filter((name) => chosen.includes(name));
}

/**
 * @param {string} flag
 * @param {string} text
 */
function count(flag, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag} takes a whole number above 0, not "${text}".`);
  return Number(text);
}

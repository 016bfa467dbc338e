// Both ends of the calls from the harness to a process of its own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { inBench } from "./engines.js";

/**
 * Starts a file of `workers/`. Its calls are answered one at a time.
 * @param {string} file
 * @param {string[]} parameters
 * @param {string[]} execArgv
 * @param {string} execPath
 */
export async function startWorker(file, parameters, execArgv = [], execPath = process.execPath) {
  const child = fork(inBench("src/workers", file), parameters, { execArgv, execPath });
  const exited = once(child, "exit");
  const died = exited.then(([code]) => {
    throw new Error(`${file} ${parameters.join(" ")} ended with code ${code}.`);
  });
  const answer = async () => (await Promise.race([once(child, "message"), died]))[0].value;
  await answer();
  return {
    /**
     * @param {string} name
     * @param {unknown} [argument]
     */
    call(name, argument) {
      child.send({ name, argument });
      return answer();
    },
    async close() {
      // Ending by itself lets the process write its profile.
      child.send({ name: "exit" });
      await exited;
    },
  };
}

/** Answers the harness, in a worker. @param {Record<string, (argument: never) => unknown>} handlers */
export function answerCalls(handlers) {
  process.on("disconnect", () => process.exit());
  process.on("message", async (/** @type {{ name: string, argument: never }} */ { name, argument }) => {
    if (name === "exit") process.exit();
    process.send?.({ value: await handlers[name]?.(argument) });
  });
  process.send?.({});
}

/**
 * Node's flags for a worker: tidos's are profiled if the run asks for it.
 * @param {import("./types.js").Options} options
 * @param {string} engine
 * @param {string} label
 */
export function profileFlags({ profile }, engine, label) {
  if (!profile || engine !== "tidos") return [];
  return ["--cpu-prof", `--cpu-prof-dir=${inBench("dist/profiles")}`, `--cpu-prof-name=${label}.cpuprofile`];
}

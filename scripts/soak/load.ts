import { once } from "node:events";
import { setTimeout } from "node:timers/promises";

export type Outcome = "succeed" | "fail" | "hang";

/** How many loads and sources of rows are under way. A load that hangs ends only if its page's signal fires. */
export const loads = { running: 0 };

export async function load(id: number, outcome: Outcome, signal: AbortSignal): Promise<number> {
  loads.running++;
  // Many callers never remove such a listener, and it must go with the page.
  signal.addEventListener("abort", () => id);
  try {
    if (outcome === "hang" && !signal.aborted) await once(signal, "abort");
    await setTimeout(id % 7, undefined, { signal });
    if (outcome === "fail") throw new Error("secret");
    return id;
  } finally {
    loads.running--;
  }
}

/** It knows nothing of the signal, so one that hangs ends only if its page closes it. */
export async function* rows(id: number, outcome: Outcome): AsyncGenerator<number> {
  loads.running++;
  try {
    for (let row = 0; row < 4 || outcome === "hang"; row++) {
      if (row % 2) await setTimeout(id % 3);
      yield id + row;
    }
    if (outcome === "fail") throw new Error("secret");
  } finally {
    loads.running--;
  }
}

import { once } from "node:events";
import { setTimeout } from "node:timers/promises";

export type Outcome = "succeed" | "fail" | "hang";

/** How many loads are under way. One that hangs ends only if its page's signal fires. */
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

import type { PendingWork } from "./pending-work.ts";

const counts = new WeakMap<PendingWork, number>();

/** Counts a response that waits for the page. Call the result when it leaves: the last to do so stops the work. */
export function addReader(work: PendingWork): () => void {
  if (work.pending === 0) return () => work.abort();
  const count = (change: number): number => counts.set(work, (counts.get(work) ?? 0) + change).get(work)!;
  count(1);
  return () => {
    if (count(-1) === 0) work.abort();
  };
}

export function hasReaders(work: PendingWork): boolean {
  return counts.has(work);
}

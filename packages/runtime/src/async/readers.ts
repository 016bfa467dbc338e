import type { Render } from "../render.ts";

const counts = new WeakMap<Render, number>();

/** Counts a response that waits for the page. Call the result when it leaves: the last to do so stops the work. */
export function addReader(render: Render): () => void {
  if (render.pending === 0) return () => render.abort();
  const count = (change: number): number => counts.set(render, (counts.get(render) ?? 0) + change).get(render)!;
  count(1);
  return () => {
    if (count(-1) === 0) render.abort();
  };
}

export function hasReaders(render: Render): boolean {
  return counts.has(render);
}

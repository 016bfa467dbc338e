// The `signal` option may outlive any number of pages, so they share one listener and leave when they are done.
// `AbortSignal.any` will not do: Node 20 never frees its result once that has a listener.
import type { Render } from "../render.ts";

const followers = new WeakMap<AbortSignal, Set<Render>>();

function onAbort(this: AbortSignal): void {
  for (const render of followers.get(this)!) render.heedSignal();
}

export function followSignal(render: Render): void {
  const { signal } = render.options;
  if (!signal) return;
  const renders = followers.get(signal) ?? new Set();
  // A page that nobody waited for never leaves by itself.
  if (renders.size % 64 === 63) for (const other of renders) if (other.pending === 0) renders.delete(other);
  followers.set(signal, renders.add(render));
  signal.addEventListener("abort", onAbort);
}

export function leaveSignal(render: Render): void {
  const { signal } = render.options;
  const renders = signal && followers.get(signal);
  if (renders?.delete(render) && renders.size === 0) signal!.removeEventListener("abort", onAbort);
}

// The `signal` option may outlive any number of pages, so they share one listener and leave when they are done.
// `AbortSignal.any` will not do: Node 20 never frees its result once that has a listener.
import type { PendingWork } from "./pending-work.ts";

const followers = new WeakMap<AbortSignal, Set<PendingWork>>();

function onAbort(this: AbortSignal): void {
  for (const work of followers.get(this)!) work.heedSignal();
}

export function followSignal(work: PendingWork): void {
  const signal = work.outerSignal;
  if (!signal) return;
  work.followedSignal = signal;
  const works = followers.get(signal) ?? new Set();
  // A page that nobody waited for never leaves by itself.
  if (works.size % 64 === 63) for (const other of works) if (other.pending === 0) works.delete(other);
  followers.set(signal, works.add(work));
  signal.addEventListener("abort", onAbort);
}

export function leaveSignal(work: PendingWork): void {
  // Not `outerSignal`: a server makes a request's signal when it is first read, which costs more than a small page.
  const signal = work.followedSignal;
  const works = signal && followers.get(signal);
  if (works?.delete(work) && works.size === 0) signal!.removeEventListener("abort", onAbort);
}

/** Gives a response's next bytes, or `undefined` at its end. It works only when asked, which is the backpressure. */
export type Chunks = () => Promise<Uint8Array | undefined>;

export interface Stream {
  next: Chunks;
  toReadable(leave: () => void): ReadableStream<Uint8Array>;
}

/** `leave` is called when the reader cancels. */
export function readable(next: Chunks, leave: () => void): ReadableStream<Uint8Array> {
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        const bytes = await next();
        if (cancelled) return;
        if (bytes) controller.enqueue(bytes);
        else controller.close();
      },
      cancel(): void {
        cancelled = true;
        leave();
      },
    },
    { highWaterMark: 0 },
  );
}

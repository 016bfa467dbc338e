import { notAsyncIterable } from "../errors.ts";
import { handledWithin } from "../values/handled.ts";

/** What `{#for await}` reads. */
export interface Source {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  /** Tells a source that has not ended that no more of it is wanted. */
  close(): unknown;
}

/** Anything that `for await` takes. */
type Given = Partial<AsyncIterable<unknown> & Iterable<unknown> & Pick<ReadableStream, "getReader">> & {
  pipe?: unknown;
  destroy?(): void;
};

async function* awaitEach(items: Iterable<unknown>): AsyncIterator<unknown> {
  yield* items;
}

/** The iterator of a stream would put off `return()` until the next chunk has come, so a stream is closed directly. */
export function openSource(value: unknown): Source {
  const given: Given = Object(value);
  if (given.getReader) {
    const reader = given.getReader();
    return { next: () => reader.read(), close: () => reader.cancel() };
  }
  if (!given[Symbol.asyncIterator] && !given[Symbol.iterator]) throw notAsyncIterable(value);
  const iterator = given[Symbol.asyncIterator]?.() ?? awaitEach(handledWithin(value as Iterable<unknown>));
  return {
    next: () => iterator.next(),
    close() {
      if (given.pipe) given.destroy?.();
      return iterator.return?.();
    },
  };
}

// Only Vite's CSS pipeline makes compiling asynchronous. Without it the core's `load` and `transform` hooks must return
// at once, because `tidos/register` calls them from Node's synchronous module hooks. So they do not use `async`.

export type MaybePromise<Value> = Value | Promise<Value>;

/** Calls `next` with the value: at once, unless it has to be awaited. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

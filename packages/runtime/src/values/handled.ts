// A promise that is rendered later, or never, must not be an unhandled rejection meanwhile: Node would exit.
// Its error still surfaces wherever it is rendered.

const ignore = (): void => {};

/** Records too wide to search at each render. */
const wide = new WeakSet<object>();

/** Subclasses are left alone: a lazy one, such as a database query, starts when something listens to it. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.constructor === Promise;
}

/** Covers a promise or a list of them. Any other value costs next to nothing, so synchronous code may call it. */
export function handled<Value>(value: Value): Value {
  if (typeof value !== "object") return value;
  if (isPlainPromise(value)) value.catch(ignore);
  else if (Array.isArray(value) && value[0] instanceof Promise) for (const item of value) handled(item);
  return value;
}

/** Covers the promises in plain objects and arrays too, calling no getter. Tells whether it found any. */
export function handledWithin(value: unknown, depth = 3): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (isPlainPromise(value)) return Boolean(value.catch(ignore));
  if (depth === 0) return false;
  let found = false;
  if (Array.isArray(value)) {
    // A list that starts with plain data is taken to be plain data.
    for (let index = 0; index < value.length && (found || index < 4); index++) {
      if (handledWithin(value[index], depth - 1)) found = true;
    }
  } else if (Object.getPrototypeOf(value) === Object.prototype && !wide.has(value)) {
    let count = 0;
    for (const key in value) {
      count++;
      const item: unknown = Reflect.getOwnPropertyDescriptor(value, key)?.value;
      if (typeof item === "object" && handledWithin(item, depth - 1)) found = true;
    }
    if (count > 64 && !found) wide.add(value);
  }
  return found;
}

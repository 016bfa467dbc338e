// A promise that is rendered later, or never, must not be an unhandled rejection meanwhile: Node would exit.
// Its error still surfaces wherever it is rendered.
import { isNode } from "../output/codec.ts";

const ignore = (): void => {};

/** How far into plain objects and arrays a search goes. */
const fullDepth = 3;
/** Up to this many entries, searching a value again costs less than remembering it. */
const fewEntries = 4;

/**
 * Searches wait for the end of a batch of work, so that a list which each of its rows is given is searched once, and as
 * it is by then. A host reports rejections only after its microtasks, and Node only after its ticks too.
 */
const afterBatch: (task: () => void) => void = isNode && globalThis.process ? process.nextTick : queueMicrotask;
/** Values to search, and how deep. */
let waiting: object[] = [];
let depths: number[] = [];
/** A batch may never end, as in a loop of renders. So it is cut once its values outnumber what the last search read. */
let longestBatch = 256;

/** The depth to which each large value has been searched in this batch. */
const searched = new Map<object, number>();
let entriesRead = 0;

/** Subclasses are left alone: a lazy one, such as a database query, starts when something listens to it. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.constructor === Promise;
}

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Calls no getter. */
function ownValue(object: object, key: string): unknown {
  return Reflect.getOwnPropertyDescriptor(object, key)?.value;
}

function search(value: unknown, depth: number): void {
  if (typeof value !== "object" || value === null) return;
  if (isPlainPromise(value)) return void value.catch(ignore);
  if (depth === 0 || (searched.get(value) ?? 0) >= depth) return;
  const before = entriesRead;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) search(value[index], depth - 1);
    entriesRead += value.length;
  } else if (isPlainObject(value)) {
    for (const key in value) {
      search(ownValue(value, key), depth - 1);
      entriesRead++;
    }
  }
  if (entriesRead - before > fewEntries) searched.set(value, depth);
}

function searchEach(values: readonly object[], depthOf: (index: number) => number): void {
  entriesRead = 0;
  for (let index = 0; index < values.length; index++) {
    try {
      search(values[index], depthOf(index));
    } catch {
      // A proxy has refused to be read, which is no fault of the page.
    }
  }
  if (searched.size > 0) searched.clear();
}

function searchWaiting(): void {
  const [values, levels] = [waiting, depths];
  waiting = [];
  depths = [];
  searchEach(values, (index) => levels[index]!);
  longestBatch = Math.max(256, entriesRead >> 2);
}

let isScheduled = false;

function endBatch(): void {
  isScheduled = false;
  searchWaiting();
}

function searchSoon(value: object, depth: number): void {
  if (!isScheduled) afterBatch(endBatch);
  isScheduled = true;
  depths.push(depth);
  if (waiting.push(value) === longestBatch) queueMicrotask(searchWaiting);
}

/** The values that the synchronous start of a render has stored, until it is known whether it has async work. */
let undecided: object[] | undefined;

/** Covers a promise, or those in a list. Any other value costs next to nothing, so synchronous code may call it. */
export function handled<Value>(value: Value): Value {
  if (typeof value !== "object") return value;
  if (isPlainPromise(value)) value.catch(ignore);
  else if (!Array.isArray(value)) return value;
  else if (undecided) undecided.push(value);
  else searchSoon(value, 1);
  return value;
}

/** Covers the promises in plain objects and arrays too, at any place in them. */
export function handledWithin<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (isPlainPromise(value)) value.catch(ignore);
  else if (Array.isArray(value) || isPlainObject(value)) searchSoon(value, fullDepth);
  return value;
}

/** Covers each member of an object of props or locals, as `stored` does. */
export function handledMembers<Value>(object: Value): Value {
  if (typeof object === "object" && object !== null) for (const key in object) stored(ownValue(object, key));
  return object;
}

/** Covers a value that a component keeps: as `handled` does, and around async work as `handledWithin` does. */
export function stored<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (!undecided || isPlainPromise(value)) return handledWithin(value);
  undecided.push(value);
  return value;
}

/** Says that this render deals in promises, even if the block that waits for them turns out to be skipped. */
export function expectPromises(props?: unknown): void {
  const values = undecided;
  undecided = undefined;
  for (const value of values ?? []) handledWithin(value);
  // Each prop is a value of its own, so the object around them does not count as a level.
  if (typeof props === "object" && props !== null) searchSoon(props, fullDepth + 1);
}

/** Runs the synchronous start of a render. One that calls no `expectPromises()` has only its lists searched. */
export function withStoredValues(start: () => void): void {
  const outer = undecided;
  undecided = [];
  try {
    start();
  } finally {
    const values = undecided ?? [];
    undecided = outer;
    searchEach(values, (index) => (Array.isArray(values[index]) ? 1 : 0));
    // Not even a microtask runs in a loop of synchronous renders.
    if (waiting.length > longestBatch) searchWaiting();
  }
}

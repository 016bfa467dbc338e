// A promise that is rendered later, or never, must not be an unhandled rejection meanwhile: Node would exit.
// Its error still surfaces wherever it is rendered.
import { isNode } from "../output/codec.ts";
import { listOf, runningWriter } from "../output/writer.ts";

const ignore = (): void => {};

/** How far into plain objects and arrays a search goes. */
const fullDepth = 3;
/** Up to this many entries, searching a value again costs less than remembering it. */
const fewEntries = 8;

/** The depth to which each large value has been read in this search. */
const searched = new Map<object, number>();
let entriesRead = 0;
/** The values in which a search has read more than `manyEntries`. */
const large = new WeakSet<object>();
const manyEntries = 256;
let promisesFound = 0;
/** The length of each long list or record that had no promise when it was last searched. */
const plainLengths = new WeakMap<object, number>();
const longestShort = 64;

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Subclasses are left alone: a lazy one, such as a database query, starts when something listens to it. */
function isPlainPromise(value: object): value is Promise<unknown> {
  return value instanceof Promise && value.constructor === Promise;
}

/** Calls no getter. */
function ownValue(object: object, key: string): unknown {
  return Reflect.getOwnPropertyDescriptor(object, key)?.value;
}

/** With `skims`, a long record that had no promise is left out, and of such a list all but its start and its new items. */
function search(value: unknown, depth: number, skims?: boolean): void {
  entriesRead++;
  if (!isObject(value)) return;
  if (isPlainPromise(value)) {
    promisesFound++;
    return void value.catch(ignore);
  }
  if (depth === 0 || (searched.get(value) ?? 0) >= depth) return;
  const before = entriesRead;
  const foundBefore = promisesFound;
  const plainLength = skims && plainLengths.get(value);
  let length = 0;
  if (Array.isArray(value)) {
    for (; length < value.length; length++) {
      // Code that gives the items a promise each shows in the first few.
      if (length === 4 && plainLength && promisesFound === foundBefore)
        length = Math.min(plainLength, value.length - 1);
      search(value[length], depth - 1, skims);
    }
  } else if (!plainLength && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype) {
    for (const key in value) {
      length++;
      search(ownValue(value, key), depth - 1, skims);
    }
  }
  if (entriesRead - before > fewEntries) searched.set(value, depth);
  if (entriesRead - before > manyEntries) large.add(value);
  if (length > longestShort) plainLengths.set(value, promisesFound === foundBefore ? length : 0);
}

function searchAll(values: readonly unknown[], depth: number, skims?: boolean): void {
  entriesRead = 0;
  for (const value of values) {
    try {
      search(value, depth, skims);
    } catch {
      // A proxy has refused to be read, which is no fault of the page.
    }
  }
  if (searched.size > 0) searched.clear();
}

/**
 * Searches wait for the end of a batch of work, so that a list which each of its rows is given is searched once, and as
 * it is by then. A host reports rejections only after its microtasks, and Node only after its ticks too.
 */
const afterBatch: (task: () => void) => void = (isNode && globalThis.process?.nextTick) || queueMicrotask;
const waiting: object[] = [];
const waitingToBeSkimmed: object[] = [];
/** A batch may never end, as in a loop of renders. So it is cut once it is as long as the last search was. */
let longestBatch = 256;
let isScheduled = false;
let batchNumber = 0;

function searchWaiting(): void {
  batchNumber++;
  searchAll(waitingToBeSkimmed.splice(0), fullDepth, true);
  searchAll(waiting.splice(0), fullDepth);
  longestBatch = Math.max(256, entriesRead >> 3);
}

function endBatch(): void {
  isScheduled = false;
  searchWaiting();
}

function enqueue(queue: object[], value: object): void {
  if (queue.push(value) === longestBatch) queueMicrotask(searchWaiting);
  else if (!isScheduled) {
    isScheduled = true;
    afterBatch(endBatch);
  }
}

/** Covers a promise, and those at any place in plain objects and arrays. */
export function handledWithin<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  if (isPlainPromise(value)) value.catch(ignore);
  else enqueue(waiting, value);
  return value;
}

/** The values that the synchronous start of a render has stored, until it is known whether it has async work. */
let undecided: object[] | undefined;

/** Covers a value that a component keeps: a promise or those in a list, and around async work as `handledWithin` does. */
export function stored<Value>(value: Value): Value {
  if (!undecided || !isObject(value) || isPlainPromise(value)) return handledWithin(value);
  undecided.push(value);
  return value;
}

/** Covers each member of an object of props or locals, as `stored` does. */
export function storedMembers<Value>(object: Value): Value {
  if (isObject(object)) for (const key in object) stored(ownValue(object, key));
  return object;
}

/** Covers a promise or those in a list, for a template, which may be made outside any render. */
export function handled<Value>(value: Value): Value {
  if (Array.isArray(value) && !runningWriter()) searchAll([value], 1);
  else if (Array.isArray(value) || value instanceof Promise) stored(value);
  return value;
}

/** For each render, the batches in which each large value has been a prop. */
const handedOn = new WeakMap<object, Map<object, Set<number>>>();
const mostBatches = 16;

/**
 * Rows that each wait for a query resume in a batch each, and may each hand their whole list on, so that searching it
 * in full each time would be quadratic. A promise that a component adds to the list is covered where it is added.
 */
function isHandedOnOften(value: unknown, render: object): value is object {
  if (!isObject(value) || !large.has(value)) return false;
  const values = handedOn.get(render) ?? new Map<object, Set<number>>();
  const batches = values.get(value) ?? new Set();
  handedOn.set(render, values.set(value, batches));
  return batches.size > mostBatches || batches.add(batchNumber).size > mostBatches;
}

/** Says that the render deals in promises, even if the block that waits for them turns out to be skipped. */
export function expectPromises({ render }: { render: object }, props?: unknown): void {
  undecided?.forEach(handledWithin);
  undecided = undefined;
  if (!isObject(props)) return;
  for (const key in props) {
    const value = ownValue(props, key);
    if (isHandedOnOften(value, render)) enqueue(waitingToBeSkimmed, value);
    else handledWithin(value);
  }
}

/** Runs the synchronous start of a render. One that calls no `expectPromises()` has only its lists searched. */
export function withStoredValues(start: () => void): void {
  const outer = undecided;
  undecided = listOf();
  try {
    start();
  } finally {
    if (undecided?.length) searchAll(undecided.filter(Array.isArray), 1);
    undecided = outer;
    // Not even a microtask runs in a loop of synchronous renders.
    if (!outer && waiting.length > longestBatch) searchWaiting();
  }
}

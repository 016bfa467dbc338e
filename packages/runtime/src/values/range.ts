import { badRange } from "../errors.ts";

/**
 * Counts from `start`, or 0, up to but not including `end`. A negative `step` counts down.
 *
 * @example
 * [...range(3)]; // 0, 1, 2
 * [...range(10, 0, -5)]; // 10, 5
 */
export function range(end: number): Iterable<number>;
export function range(start: number, end: number, step?: number): Iterable<number>;
export function range(...limits: [number, number?, number?]): Iterable<number> {
  const [start, end, step = 1] = limits.length === 1 ? [0, limits[0]] : limits;
  const isValid = Number.isFinite(start) && Number.isFinite(step) && step !== 0;
  if (!isValid || typeof end !== "number" || Number.isNaN(end)) throw badRange();
  return {
    *[Symbol.iterator](): Iterator<number> {
      // Multiplying keeps a fractional step from adding up its rounding errors.
      for (let count = 1, value = start; step > 0 ? value < end : value > end; value = start + count++ * step) {
        yield value;
      }
    },
  };
}

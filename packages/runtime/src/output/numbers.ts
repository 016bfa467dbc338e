// Turning a number into a string, only to copy it, costs several times as much as writing its digits.
import { buffer } from "./buffer.ts";

const ZERO = 0x30;

/** Writes a whole number from 0 to 2³¹, and returns the new offset. */
export function writeDigits(value: number, offset: number): number {
  let end = offset + 1;
  for (let limit = 10; limit <= value; limit *= 10) end++;
  for (let at = end; at > offset; ) {
    const rest = (value / 10) | 0;
    buffer[--at] = ZERO + value - rest * 10;
    value = rest;
  }
  return end;
}

// Turning a number into a string, only to copy it, costs several times as much as writing its digits.
import { buffer } from "./buffer.ts";

/** Writes a whole number from 0 to 2³¹, and returns the new offset. */
export function writeDigits(value: number, offset: number): number {
  let end = offset + 1;
  for (let limit = 10; limit <= value; limit *= 10) end++;
  for (let at = end; at > offset; ) {
    const rest = (value / 10) | 0;
    buffer[--at] = 48 + value - rest * 10;
    value = rest;
  }
  return end;
}

/** Writes a count of hundredths that is no multiple of 100, such as a price, and returns the new offset. */
export function writeHundredths(value: number, offset: number): number {
  offset = writeDigits((value / 100) | 0, offset);
  buffer[offset++] = 46;
  buffer[offset++] = 48 + (((value % 100) / 10) | 0);
  if (value % 10 !== 0) buffer[offset++] = 48 + (value % 10);
  return offset;
}

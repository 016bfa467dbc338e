// What the code for `{#for}` and `{#match}` calls. It names no global, since a component may shadow any of them.
import { noArmFits, notIterable } from "../errors.ts";

export function iterable(value: unknown): Iterable<unknown> {
  if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] !== "function") throw notIterable(value);
  return value as Iterable<unknown>;
}

export function hasKeys(value: unknown, ...keys: string[]): boolean {
  const isObject = typeof value === "function" || (typeof value === "object" && value !== null);
  return isObject && keys.every((key) => key in value);
}

export function hasItems(value: unknown, count: number, orMore = false): boolean {
  return Array.isArray(value) && (orMore ? value.length >= count : value.length === count);
}

export function withoutKeys(value: object, ...keys: string[]): object {
  const rest: Record<string, unknown> = { ...value };
  for (const key of keys) delete rest[key];
  return rest;
}

export function noMatch(value: unknown): never {
  throw noArmFits(value);
}

/**
 * Ends a `switch` that has to handle every member of a union. When a member is added, `tsc` reports each call that
 * can now be reached.
 */
export function unhandled(value: never): never {
  const { type, kind } = value as { type?: string; kind?: string };
  throw new Error(`Internal error in the tidos compiler: ${type ?? kind} is not handled.`);
}

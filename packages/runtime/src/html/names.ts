/** A set of the names in a list that has white space between them. */
export function names(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** The items of a list, in which a URL or a quoted text may hold a comma. */
const listItem = /(?:<[^>]*>|"(?:\\.|[^"\\])*"|[^,])+/g;

/**
 * The value of a header that is set a second time. `Vary`, `Link` and `Server-Timing` are lists, of which no item may
 * be lost, and any other is replaced. Cookies are not joined: the caller appends them.
 */
export function combineHeader(name: string, earlier: string | null | undefined, later: string): string {
  if (!earlier || (name !== "vary" && name !== "link" && name !== "server-timing")) return later;
  const items = `${earlier},${later}`.match(listItem)!.map((item) => item.trim());
  const keys = name === "vary" ? items.map((item) => item.toLowerCase()) : items;
  return items.filter((item, index) => item && keys.indexOf(keys[index]!) === index).join(", ");
}

/** Lays `later` over `headers`. */
export function mergeHeaders(headers: Headers, later: Iterable<[string, string]>): void {
  for (const [name, value] of later) {
    if (name === "set-cookie") headers.append(name, value);
    else headers.set(name, combineHeader(name, headers.get(name), value));
  }
}

import type { HeadEntry } from "./hoisted.ts";

/** Up to this many entries, comparing each pair is faster than a map. */
const mostToCompare = 32;

/** The entries that have one key. */
interface Contest {
  /** The last head that has the key, and its entries for it. */
  head: HeadEntry[];
  winners: HeadEntry[];
  /** Whether the winners take the place of the first entry. If not, each keeps its own. */
  isGathered: boolean;
}

/** A document has only one of each. A second in one head comes from a slot or a component, and is meant to override. */
function cannotRepeat({ key, markup }: HeadEntry): boolean {
  return key === markup || key === "title" || key === "base" || key === "charset" || key === "canonical";
}

/**
 * Some entries depend on those around them, and so share a fate with them. `og:image:width` takes the key of the
 * `og:image` before it. A conditional comment is a repeat only where its whole head is.
 */
function bindToNeighbours(head: HeadEntry[]): HeadEntry[] {
  // A detail that stands too early goes with the first structure of its family.
  const structures = new Map<string | undefined, string>();
  for (const { key, role, family } of head.toReversed()) if (role === "structure") structures.set(family, key);
  let whole: string | undefined;
  return head.map((entry) => {
    const { key, role, family } = entry;
    if (role === "structure") structures.set(family, key);
    if (role === "condition") return { ...entry, key: key + (whole ??= head.map(({ markup }) => markup).join("")) };
    return role === "detail" && structures.has(family)
      ? { ...entry, key: structures.get(family)!, ownKey: key }
      : entry;
  });
}

/** A detail that a head gives without its structure competes with the details of that name that have one. */
function settleLoneDetails(merged: HeadEntry[], heads: HeadEntry[][]): HeadEntry[] {
  const latest = new Map<string, HeadEntry>();
  const shown = new Set(merged);
  for (const entry of heads.flat())
    if (entry.role === "detail" && shown.has(entry)) latest.set(entry.ownKey ?? entry.key, entry);
  const bound = new Set(merged.map(({ ownKey }) => ownKey));
  return merged.flatMap((entry) => {
    const winner = entry.ownKey && latest.get(entry.ownKey)!;
    return winner ? (winner.ownKey ? entry : winner) : bound.has(entry.key) ? [] : entry;
  });
}

/** Moves the entries of one role before the first entry that depends on them. */
function moveBefore(entries: HeadEntry[], role: string, depends: (entry: HeadEntry) => boolean): HeadEntry[] {
  const index = entries.findIndex(depends);
  if (index < 0) return entries;
  const rest = entries.splice(index);
  return entries.concat(
    rest.filter((entry) => entry.role === role),
    rest.filter((entry) => entry.role !== role),
  );
}

/** All the entries in order, if none competes with another or has to move, as on most pages. */
function concatenate(heads: HeadEntry[][]): HeadEntry[] | undefined {
  const entries: HeadEntry[] = [];
  for (const head of heads) {
    for (const entry of head) {
      const { key, role } = entry;
      if (role === "base" || role === "import map" || entries.length === mostToCompare) return undefined;
      for (const other of entries) if (other.key === key) return undefined;
      entries.push(entry);
    }
  }
  return entries;
}

/** Merges the entries of several heads, the weakest first. A key keeps its first place, with the last head's entries. */
export function mergeHeads(given: HeadEntry[][]): HeadEntry[] {
  const simple = concatenate(given);
  if (simple) return simple;
  const heads = given.map((head) =>
    head.some(({ role }) => role === "detail" || role === "condition") ? bindToNeighbours(head) : head,
  );
  const contests = new Map<string, Contest>();
  /** The contest of each entry, in order. */
  const order: Contest[] = [];
  let hasDetails = false;
  let hasImportMap = false;
  let headOfBase: HeadEntry[] | undefined;
  for (const head of heads) {
    for (const entry of head) {
      let contest = contests.get(entry.key);
      if (!contest) contests.set(entry.key, (contest = { head, winners: [entry], isGathered: false }));
      else if (contest.head === head && !cannotRepeat(entry)) contest.winners.push(entry);
      else Object.assign(contest, { head, winners: [entry], isGathered: true });
      order.push(contest);
      hasDetails ||= entry.role === "detail";
      hasImportMap ||= entry.role === "import map";
      if (entry.role === "base") headOfBase = head;
    }
  }
  let merged: HeadEntry[] = [];
  let index = 0;
  for (const head of heads) {
    for (const entry of head) {
      const { isGathered, winners } = order[index++]!;
      if (!isGathered) merged.push(entry);
      else for (const winner of winners.splice(0)) merged.push(winner);
    }
  }
  if (hasDetails) merged = settleLoneDetails(merged, heads);
  if (headOfBase) {
    // What the author put before the <base>, in the same head, means what it would in plain HTML.
    const own = new Set(headOfBase);
    merged = moveBefore(merged, "base", (entry) => holdsUrl(entry) && !own.has(entry));
  }
  return hasImportMap ? moveBefore(merged, "import map", ({ role }) => role === "module") : merged;
}

function holdsUrl({ role }: HeadEntry): boolean {
  return role === "resource" || role === "module" || role === "import map" || role === "condition";
}

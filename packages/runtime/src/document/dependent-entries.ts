// The merge for a page that has an entry which depends on others. Such an entry brings it.
import { dependsOnOthers, type EntryTraits } from "../html/head-entries.ts";
import type { Traits } from "./entries.ts";
import type { HeadEntry } from "../values/hoisted.ts";
import { dedupeByKey } from "./merge-heads.ts";

function resolveAliases(head: HeadEntry[]): HeadEntry[] {
  const families = new Set(head.map(({ role, family }) => role === "structure" && family));
  return head.map((entry) => {
    if (entry.role !== "alias") return entry;
    if (families.has(entry.family)) return { ...entry, role: "detail" };
    return { ...entry, role: "structure", key: entry.key.replace(":url", "") };
  });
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

function holdsUrl({ role }: HeadEntry): boolean {
  return role === "resource" || role === "module" || role === "import map" || role === "condition";
}

export function mergeDependent(given: HeadEntry[][]): HeadEntry[] {
  const heads = given.map(resolveAliases).map(bindToNeighbours);
  let merged = settleLoneDetails(dedupeByKey(heads), heads);
  // What the author put before the <base>, in the same head, means what it would in plain HTML.
  const headOfBase = new Set(heads.findLast((head) => head.some(({ role }) => role === "base")));
  merged = moveBefore(merged, "base", (entry) => holdsUrl(entry) && !headOfBase.has(entry));
  return moveBefore(merged, "import map", ({ role }) => role === "module");
}

/** For traits that the compiler could not work out. */
export function withMerge(traits: EntryTraits): Traits {
  return { ...traits, mergeDependent: dependsOnOthers(traits.role) ? mergeDependent : undefined };
}

import type { HeadEntry } from "../values/hoisted.ts";

/** The entries that have one key. */
interface KeyGroup {
  /** The last head that has the key, and its entries for it. */
  head: HeadEntry[];
  winners: HeadEntry[];
  /** Whether the winners take the place of the first entry. If not, each keeps its own. */
  isGathered: boolean;
}

/** Up to this many entries, comparing each pair is faster than a map. */
const mostToCompare = 32;

/** A document has only one of each. A second in one head comes from a slot or a component, and is meant to override. */
function cannotRepeat({ key, markup }: HeadEntry): boolean {
  return key === markup || key === "title" || key === "base" || key === "charset" || key === "canonical";
}

/** A key keeps its first place, with the last head's entries. */
export function dedupeByKey(heads: HeadEntry[][]): HeadEntry[] {
  const groups = new Map<string, KeyGroup>();
  for (const head of heads) {
    for (const entry of head) {
      const group = groups.get(entry.key);
      if (group?.head === head && !cannotRepeat(entry)) group.winners.push(entry);
      else groups.set(entry.key, { head, winners: [entry], isGathered: group !== undefined });
    }
  }
  const merged: HeadEntry[] = [];
  for (const head of heads) {
    for (const entry of head) {
      const { isGathered, winners } = groups.get(entry.key)!;
      if (!isGathered) merged.push(entry);
      else for (const winner of winners.splice(0)) merged.push(winner);
    }
  }
  return merged;
}

function hasKey(entries: HeadEntry[], key: string): boolean {
  for (let index = 0; index < entries.length; index++) if (entries[index]!.key === key) return true;
  return false;
}

/** Merges the entries of several heads, the weakest first. */
export function mergeHeads(heads: HeadEntry[][]): HeadEntry[] {
  const entries: HeadEntry[] = [];
  let mayCompete = false;
  for (const head of heads) {
    for (const entry of head) {
      if (entry.mergeDependent) return entry.mergeDependent(heads);
      mayCompete ||= entries.length > mostToCompare || hasKey(entries, entry.key);
      entries.push(entry);
    }
  }
  return mayCompete ? dedupeByKey(heads) : entries;
}

import { closestName } from "../diagnostics/closest.ts";

/** For each list of candidates, their spellings by the name in lower case. */
const spellingsOf = new WeakMap<readonly string[], Map<string, string>>();

/** The candidate that `word` misspells, whatever the case of either. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  let spellings = spellingsOf.get(candidates);
  if (!spellings) {
    spellings = new Map(candidates.map((name) => [name.toLowerCase(), name]));
    spellingsOf.set(candidates, spellings);
  }
  return spellings.get(closestName(word.toLowerCase(), spellings.keys()) ?? "");
}

import { closestName } from "../diagnostics/closest.ts";

/** The candidate that `word` misspells, whatever the case of either. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const spellings = new Map([...candidates].map((name) => [name.toLowerCase(), name]));
  return spellings.get(closestName(word.toLowerCase(), spellings.keys()) ?? "");
}

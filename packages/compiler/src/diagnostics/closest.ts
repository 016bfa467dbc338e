/**
 * The candidate that `word` most likely misspells, for a "did you mean". An edit inserts, deletes or replaces a
 * character, or swaps two neighbours.
 */
export function closestName(
  word: string,
  candidates: Iterable<string>,
  maxEdits: number = word.length < 8 ? 1 : 2,
): string | undefined {
  const names = [...candidates].filter((name) => Math.abs(name.length - word.length) <= maxEdits);
  for (let edits = 1; edits <= maxEdits; edits++) {
    const found = names.filter((name) => isWithinEdits(word, name, edits));
    // A slip is least likely in the first letter.
    if (found.length > 0) return found.find((name) => name[0] === word[0]) ?? found[0];
  }
  return undefined;
}

function isWithinEdits(first: string, second: string, edits: number): boolean {
  if (first === second) return true;
  if (edits === 0) return false;
  let index = 0;
  while (first[index] === second[index]) index++;
  const restIsClose = (skipFirst: number, skipSecond: number): boolean =>
    isWithinEdits(first.slice(index + skipFirst), second.slice(index + skipSecond), edits - 1);
  const isSwap = first[index] === second[index + 1] && first[index + 1] === second[index];
  return restIsClose(1, 1) || restIsClose(1, 0) || restIsClose(0, 1) || (isSwap && restIsClose(2, 2));
}

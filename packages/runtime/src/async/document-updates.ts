import { assemble, closing, type DocumentSource, opening } from "../document/assemble.ts";
import { marker, scriptString } from "./swap-script.ts";

export interface DocumentUpdates {
  /** All that comes before the body, with a marker after each entry of the head. */
  opening: string;
  /** The calls that bring the head, and the attributes of `<html>`, `<head>` and `<body>`, up to date. */
  changes(): string;
  closing(): string;
}

/** Remembers what one browser was sent of all but the body. */
export function documentUpdates(source: DocumentSource): DocumentUpdates {
  let sent = assemble(source, true);
  let ids = sent.head.map((_, index) => index);
  let count = ids.length;

  /** Lists the whole head. An entry that the browser has goes by its id alone, so its script does not run again. */
  function headCall(before: string[], now: string[]): string {
    if (now.length === before.length && now.every((entry, index) => entry === before[index])) return "";
    const known = new Map<string, number[]>(before.map((entry) => [entry, []]));
    before.forEach((entry, index) => known.get(entry)!.push(ids[index]!));
    const firstNew = count;
    ids = now.map((entry) => known.get(entry)?.shift() ?? count++);
    const list = ids.map((id, index) => (id < firstNew ? `[${id}]` : `[${id},${scriptString(now[index]!)}]`));
    return `$tidos.head([${list}]);`;
  }

  function changes(): string {
    const before = sent;
    sent = assemble(source, true);
    let calls = headCall(before.head, sent.head);
    for (const tag of ["html", "head", "body"] as const) {
      const [old, now] = [before.attributes[tag], sent.attributes[tag]];
      if (old !== now) calls += `$tidos.shell("${tag}",${scriptString(old)},${scriptString(now)});`;
    }
    return calls;
  }

  return {
    opening: opening({ ...sent, head: sent.head.map((entry, id) => entry + marker(`h${id}`)) }),
    changes,
    closing: () => closing(sent),
  };
}

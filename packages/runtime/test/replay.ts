import type { EntryUpdate, Update } from "../src/browser/swap/protocol.ts";

export const bodyOf = (document: string): string | undefined =>
  /<body[^>]*>([^]*)<\/body><\/html>$/.exec(document)?.[1];

const updateScript =
  /<script(?: nonce="[^"]*")?>(\(function\(\)\{(?:(?!<\/script>)[^])*?\}\)\(\);)?\$tidos\((\{[^]*?\})\)<\/script>/g;

/** The document that a stream's updates lead to, worked out on text. The browser's side has tests of its own. */
export function replay(streamed: string): string {
  const scripts = [...streamed.matchAll(updateScript)];
  if (scripts.length === 0) return streamed;
  const updates = scripts.map((match): Update => new Function(`return ${match[2]}`)());
  const first = scripts[0]!.index;
  const last = scripts.at(-1)!;
  const standIns = new RegExp(`(<link[^>]*>){${updates[0]!.links ?? 0}}$`);
  let document = streamed.slice(0, first);
  if (updates[0]!.links) document = document.replace(standIns, "");
  const headContent = /(?<=<head>)[^]*?(?=<\/head>)/;
  const entries = headContent.exec(document)![0].split(/<\?tidos h\d+\?>/);
  const print = (list: EntryUpdate[]): string =>
    list.map(([id, markup]) => (entries[id] = markup ?? entries[id]!)).join("");
  for (const { head, added, attributes = [], blocks = [], pageMarker, isLast } of updates) {
    if (head) document = document.replace(headContent, () => print(head));
    if (added) document = document.replace(headContent, (before) => before + print(added));
    for (const [tag, before, now] of attributes)
      document = document.replace(`<${tag}${before}>`, () => `<${tag}${now}>`);
    for (const [id, markup] of blocks) {
      document = document.replace(new RegExp(`(?<=<\\?tidos ${id}\\?>)[^]*(?=<\\?tidos /${id}\\?>)`), () => markup);
    }
    if (pageMarker) document = document.replace(/<template tidos='[^']*'><\/template>/, () => pageMarker);
    if (isLast) document = document.replace(/<\?tidos ([h/]?\d+|shell)\?>/g, "");
  }
  return document + streamed.slice(last.index + last[0].length);
}

export const bodyOf = (document: string): string | undefined =>
  /<body[^>]*>([^]*)<\/body><\/html>$/.exec(document)?.[1];

/** The document that a stream's updates lead to, worked out on text. The browser's side has tests of its own. */
export function replay(streamed: string): string {
  const update = /<script(?: nonce="[^"]*")?>document\.currentScript\?\.remove\(\);([^]*?)<\/script>/g;
  const scripts = [...streamed.matchAll(update)].map((match) => match[1]!);
  let document = streamed.replace(update, "");
  if (scripts.length === 0) return document;
  const headContent = /(?<=<head>)[^]*?(?=<\/head>)/;
  const entries = headContent.exec(document)![0].split(/<!--tidos:h\d+-->/);
  const $tidos = {
    swap(id: number, markup: string) {
      const between = new RegExp(`(?<=<!--tidos:${id}-->)[^]*(?=<!--tidos:/${id}-->)`);
      document = document.replace(between, () => markup);
    },
    head(list: [number, string?][]) {
      const head = list.map(([id, markup]) => (entries[id] = markup ?? entries[id]!)).join("");
      document = document.replace(headContent, () => head);
    },
    shell(tag: string, old: string, now: string) {
      document = document.replace(`<${tag}${old}>`, () => `<${tag}${now}>`);
    },
    end() {
      document = document.replace(/<!--tidos:[h/]?\d+-->/g, "");
    },
  };
  const calls = scripts.join("").replace(/^window\.\$tidos=[^]*?\}\}\)\(\);/, "");
  new Function("$tidos", calls)($tidos);
  return document;
}

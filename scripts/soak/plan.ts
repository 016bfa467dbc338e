// What each request asks for, and what it must get.
const sound = ["synchronous", "async", "streamed", "rows"] as const;
const troubled = [
  "fails early",
  "fails in the stream",
  "leaves early",
  "leaves in the stream",
  "caught",
  "fails in the rows",
  "leaves in the rows",
] as const;

export type Kind = (typeof sound | typeof troubled)[number];

/** One in ten is in trouble. */
export function kindOf(id: number): Kind {
  return id % 10 === 9 ? troubled[Math.floor(id / 10) % troubled.length]! : sound[id % sound.length]!;
}

/** Each kind goes both ways: through `send()`, and through `toResponse()`. */
export function usesSend(id: number): boolean {
  return id % 140 < 70;
}

export function optionsFor(id: number): { lang: string; nonce: string; locals: object } {
  return { lang: id % 2 ? "de" : "ja", nonce: `n${id}`, locals: { user: `user${id}` } };
}

export function expectedDocument(id: number): string {
  const kind = kindOf(id);
  const { lang, nonce } = optionsFor(id);
  const parts = kind === "synchronous" ? [] : kind === "streamed" ? [id, id + 2] : [id];
  const head =
    parts.length > 0
      ? `<title>Part ${parts.at(-1)}</title><style nonce="${nonce}">p{top:0}</style>`
      : `<title>Order ${id}</title>`;
  const list = [1, 2, 3].map((line) => `<li>${id} & é${line}</li>`).join("");
  const paragraphs = parts.map((part) => `<p>${part} for user${id}</p>`).join(`<b>${id + 1}</b>`);
  const guarded = kind === "caught" ? "<s></s>" : '<i id=""></i>';
  const rows = /rows/.test(kind) ? `<ol>${[0, 1, 2, 3].map((row) => `<li>${id + row}</li>`).join("")}</ol>` : "";
  const shell = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';
  return `<!doctype html><html lang="${lang}"><head>${shell}${head}</head><body><ul>${list}</ul>${paragraphs}${guarded}${rows}</body></html>`;
}

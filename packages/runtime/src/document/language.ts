let fallback = "en";

export function defaultLanguage(): string {
  return fallback;
}

/** The plugin calls this with the default locale. */
export function setDefaultLanguage(tag: string): void {
  fallback = tag;
}

/** A script subtag decides if there is one (`ku-Arab`, `ar-Latn`), and otherwise the language's usual script. */
export function isRightToLeft(tag: string): boolean {
  const script = /^[a-z]+[-_]([a-z]{4})(?![a-z\d])/i.exec(tag)?.[1];
  return script
    ? /^(arab|aran|hebr|thaa|syrc|nkoo|adlm|rohg|mand|samr)$/i.test(script)
    : /^(ar[csyz]?|he|iw|fa|prs|ur|ps|sd|ug|yi|ji|dv|ckb|ks|syr|nqo|mzn|lrc|glk|pnb|azb|bal|skr|rhg)(?![a-z])/i.test(
        tag,
      );
}

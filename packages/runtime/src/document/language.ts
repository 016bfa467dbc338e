let fallback = "en";

export function defaultLanguage(): string {
  return fallback;
}

/** The plugin calls this with the default locale. */
export function setDefaultLanguage(tag: string): void {
  fallback = tag;
}

const rightToLeftScript = /^(Adlm|Ara[bn]|Armi|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

/** `Intl.Locale` is slow. Tags may come from requests, so only so many answers are kept. */
const answers = new Map<string, boolean>();

/** A script subtag decides if there is one (`ku-Arab`), and otherwise the language's usual script in that region. */
export function isRightToLeft(tag: string): boolean {
  let answer = answers.get(tag);
  if (answer !== undefined) return answer;
  try {
    // A POSIX name such as `ar_SA.UTF-8` is read too.
    const locale = new Intl.Locale(tag.replaceAll("_", "-").replace(/[.@].*/, ""));
    answer = rightToLeftScript.test(locale.maximize().script ?? "");
  } catch {
    answer = false;
  }
  if (answers.size < 200 && tag.length < 40) answers.set(tag, answer);
  return answer;
}

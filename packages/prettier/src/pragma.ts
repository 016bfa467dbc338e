// For Prettier's options `requirePragma`, `insertPragma` and `checkIgnorePragma`, which it applies before any parsing.

/** A comment that is first in the frontmatter, or first in a file that has none. */
function firstComment(text: string): string {
  return /^(?:---|\s*\{)?\s*(?:\/\*[^]*?\*\/|<!--[^]*?-->)/.exec(text)?.[0] ?? "";
}

export function hasPragma(text: string): boolean {
  return /@(?:format|prettier)\b/.test(firstComment(text));
}

export function hasIgnorePragma(text: string): boolean {
  return /@no(?:format|prettier)\b/.test(firstComment(text));
}

/** Neither form is sent to the browser. */
export function insertPragma(formatted: string): string {
  const fence = /^---(\r\n?|\n)/.exec(formatted);
  if (fence) return `${fence[0]}/** @format */${fence[1]}${formatted.slice(fence[0].length)}`;
  return `{/* @format */}${/\r\n?|\n/.exec(formatted)?.[0] ?? "\n"}${formatted}`;
}

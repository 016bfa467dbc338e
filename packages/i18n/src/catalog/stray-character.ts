/** Characters that look like Fluent's syntax, or like nothing, with what to write in their place. */
const lookalikes: Record<string, [name: string, replacement: string]> = {
  "\t": ["a tab", "an ordinary space"],
  "\u00a0": ["a no-break space", "an ordinary space"],
  "\u202f": ["a narrow no-break space", "an ordinary space"],
  "\u3000": ["an ideographic space", "an ordinary space"],
  "\u200b": ["a zero-width space", "nothing"],
  "\ufeff": ["a byte-order mark", "nothing"],
};

/** Describes the character at which Fluent's parser stopped, unless it is plain to see. */
export function describeStrayCharacter(character: string): { name: string; replacement: string } | undefined {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  const described = (name: string, replacement: string): { name: string; replacement: string } => ({
    name: `${name} (${code})`,
    replacement,
  });
  const known = lookalikes[character];
  if (known) return described(...known);
  if (/^[ -~\r\n]?$/.test(character)) return undefined;
  if (/\p{Z}/u.test(character)) return described("a special space", "an ordinary space");
  if (/\p{C}/u.test(character)) return described("an invisible character", "nothing");
  if (/[\p{Pi}\p{Pf}„]/u.test(character)) return described(`the quotation mark ${character}`, 'a straight "');
  if (/[\p{Pd}−]/u.test(character)) return described(`the dash ${character}`, "a plain -");
  const plain = character.normalize("NFKC");
  return /^[!-~]$/.test(plain) ? described(`the character ${character}`, `a plain ${plain}`) : undefined;
}

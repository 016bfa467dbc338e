import { endOfRawText, hasEscapableText, hasRawText } from "./elements.ts";

export interface TagAttribute {
  /** With its entities as written. */
  value: string;
  /** These include the space before the name. */
  start: number;
  end: number;
}

/** A tag or a comment in rendered markup. An element with only text in it counts as one tag, end tag included. */
export interface Tag {
  /** In lower case, with a `/` first in an end tag. A comment's is `!`. */
  name: string;
  attributes: Map<string, TagAttribute>;
  start: number;
  end: number;
}

const opener = /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?[a-z][^\t\n\f\r />]*)/gi;
const attribute =
  /[\t\n\f\r /]*(?:>|$|(=?[^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*)))?)/y;

/** The next tag at or after `from`, as HTML's tokenizer reads it. Components, slots and raw HTML all end up here. */
export function nextTag(markup: string, from: number): Tag | undefined {
  opener.lastIndex = from;
  const found = opener.exec(markup);
  if (!found) return undefined;
  const name = found[1]?.toLowerCase() ?? "!";
  const attributes = new Map<string, TagAttribute>();
  let end = opener.lastIndex;
  while (name !== "!") {
    const start = (attribute.lastIndex = end);
    const [, key, double, single, unquoted] = attribute.exec(markup)!;
    end = attribute.lastIndex;
    if (key === undefined) break;
    const lowerKey = key.toLowerCase();
    if (!attributes.has(lowerKey)) attributes.set(lowerKey, { value: double ?? single ?? unquoted ?? "", start, end });
  }
  if (hasRawText(name) || hasEscapableText(name)) {
    const closer = endOfRawText(markup, end, name);
    end = (closer >= 0 && markup.indexOf(">", closer) + 1) || markup.length;
  }
  return { name, attributes, start: found.index, end };
}

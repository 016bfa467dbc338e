import { notHeadContent } from "../errors.ts";
import { isHeadContent } from "../html/elements.ts";
import { nextTag, type Tag } from "../html/tokenizer.ts";

export interface HeadEntry {
  /** An entry that has no key of its own has its markup here. */
  key: string;
  markup: string;
}

function keyOf({ name, attributes }: Tag): string | undefined {
  const read = (attribute: string): string | undefined => attributes.get(attribute)?.value;
  if (name === "meta" && attributes.has("charset")) return "charset";
  if (attributes.has("key")) return `key ${read("key")}`;
  if (name === "title" || name === "base") return name;
  if (name === "link") return /(^|\s)canonical(\s|$)/i.test(read("rel") ?? "") ? "canonical" : undefined;
  const by = name === "meta" && ["name", "property", "http-equiv"].find((attribute) => attributes.has(attribute));
  return by ? `${by} ${read(by)!.toLowerCase()}"${read("media") ?? ""}` : undefined;
}

function endOfContainer(markup: string, { name, end }: Tag): number {
  for (let depth = 1; depth > 0; ) {
    const tag = nextTag(markup, end);
    if (!tag) return markup.length;
    depth += tag.name === name ? 1 : tag.name === `/${name}` ? -1 : 0;
    end = tag.end;
  }
  return end;
}

/** Splits what a `<head>` rendered. Anything that would end the head in a browser is an error. */
export function splitHead(markup: string): HeadEntry[] {
  const entries: HeadEntry[] = [];
  for (let offset = 0; ; ) {
    const tag = nextTag(markup, offset);
    if (/[^\t\n\f\r ]/.test(markup.slice(offset, tag?.start))) throw notHeadContent("text");
    if (!tag) return entries;
    const { name, start } = tag;
    if (name !== "!" && !isHeadContent(name)) throw notHeadContent(`<${name}>`);
    offset = name === "template" || name === "noscript" ? endOfContainer(markup, tag) : tag.end;
    const key = tag.attributes.get("key");
    let entry = key ? markup.slice(start, key.start) + markup.slice(key.end, offset) : markup.slice(start, offset);
    // A script from a slot or a component has its file's class, and would not count as a repeat.
    const classes = tag.attributes.get("class");
    if (classes && /^tidos-\w+$/.test(classes.value))
      entry = entry.replace(markup.slice(classes.start, classes.end), "");
    // Within one head, equal comments all stay. A conditional one guards its own head's entries, so it stays in each.
    const ownKey = name === "!" ? `!${entry}${/\[(end)?if/.test(entry) ? markup : ""}` : (keyOf(tag) ?? entry);
    // A document has only one of these. A second comes from a slot or a component, and is meant to override.
    const earlier = /^(title|base|charset|canonical)$/.test(ownKey) && entries.find((other) => other.key === ownKey);
    if (earlier) earlier.markup = entry;
    else entries.push({ key: ownKey, markup: entry });
  }
}

/** Merges the entries of several heads, the weakest first. A key keeps its first place, with the last head's entries. */
export function mergeHeads(heads: HeadEntry[][]): HeadEntry[] {
  const winners = new Map<string, HeadEntry[]>();
  const firsts = new Map<string, HeadEntry[]>();
  for (const head of heads) {
    for (const { key } of head) {
      winners.set(key, head);
      if (!firsts.has(key)) firsts.set(key, head);
    }
  }
  const merged: HeadEntry[] = [];
  const placed = new Set<string>();
  for (const head of heads) {
    for (const entry of head) {
      const { key } = entry;
      const winner = winners.get(key)!;
      if (firsts.get(key) !== head) continue;
      // Entries that nothing overrides stay where they are: `og:image:width` belongs to the `og:image` before it.
      if (winner === head && key !== entry.markup) merged.push(entry);
      else if (!placed.has(key)) merged.push(...(key === entry.markup ? [entry] : winner.filter((e) => e.key === key)));
      placed.add(key);
    }
  }
  return merged;
}

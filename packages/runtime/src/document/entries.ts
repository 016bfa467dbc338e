// The elements and comments that may stand in a head. A component cannot know whether it will be rendered in one, so
// compiled code hands over each such node that is not inside another element.
import type { EntryTraits } from "../html/head-entries.ts";
import { escape, inAttribute } from "../output/escape.ts";
import { textOf } from "../output/segments.ts";
import { wellFormed } from "../output/strings.ts";
import { attributeText } from "../values/conversions.ts";
import type { Body, Printer } from "../values/printer.ts";
import { withoutBlocks } from "../values/render-context.ts";
import type { HeadEntry, Merge } from "../values/hoisted.ts";
import { mergeHeads } from "./merge-heads.ts";

export interface Traits extends EntryTraits {
  readonly mergeDependent?: Merge | undefined;
}

/** Compiled code makes an entry with no values in it once, when its module loads. */
export function entry({ key, role, family, effect, src, mergeDependent }: Traits, markup: string): HeadEntry {
  return { kind: "entry", key: key ?? markup, role, family, effect, src, markup, merge: mergeHeads, mergeDependent };
}

/** As `out.attribute()`, for an entry that is joined as a string. `opening` is ` name="`. */
export function attributeMarkup(opening: string, value: unknown): string {
  const text = attributeText(value);
  return text === undefined ? "" : `${opening}${quotedMarkup(text)}"`;
}

/** As `out.quoted()`. */
export function quotedMarkup(value: unknown): string {
  return wellFormed(escape(`${value}`, inAttribute));
}

export function printEntry(out: Printer, known: HeadEntry): void {
  if (!out.context.inHead) return out.raw(known.markup);
  out.count(known.markup.length);
  out.hoist(known);
}

export function dynamicEntry(out: Printer, traits: Traits, body: Body): void {
  if (out.context.inHead) hoistEntry(out, body, (markup) => entry(traits, markup));
  else body(out);
}

/** Prints `body` apart from `out`, and hoists the entry that `make` gives for its markup. */
export function hoistEntry(out: Printer, body: Body, make: (markup: string) => HeadEntry): void {
  const content = out.fork(withoutBlocks);
  content.asText = true;
  content.run(body);
  if (content.hasHoles) {
    out.hoist({ kind: "late entry", read: () => make(textOf(content)) });
    // So the head is not read before the promise has settled.
    out.hasHoles = true;
  } else out.hoist(make(textOf(content)));
  // A component in a <noscript> may bring styles.
  if (content.hoisted.length > 0) out.hoist(content);
}

import { mergeAttributes } from "../attributes/merge.ts";
import { printAttributes } from "../attributes/text.ts";
import { notHeadContent } from "../errors.ts";
import { isHeadContent, takesNonce } from "../html/elements.ts";
import { describeEntry } from "../html/head-entries.ts";
import { wellFormed } from "../output/strings.ts";
import { filter } from "../values/filter.ts";
import type { Body, Printer } from "../values/printer.ts";
import { withMerge } from "./dependent-entries.ts";
import { entry, hoistEntry } from "./entries.ts";

/**
 * An entry whose key only the render knows, because of a spread, a dynamic tag or a value such as `name={name}`.
 * `body` prints the element with none of the attributes in `sources`.
 */
export function computedEntry(out: Printer, name: string, sources: unknown[], body: Body): void {
  const tag = name.toLowerCase();
  if (!isHeadContent(tag)) throw notHeadContent(`<${tag}>`);
  const attributes = mergeAttributes(tag, sources);
  const traits = describeEntry(tag, (attribute) => {
    const value = attributes.get(attribute)?.[1];
    return value === true ? "" : value;
  });
  const { inHead } = out.context;
  if (inHead) attributes.delete("key");
  if (out.page.nonce && takesNonce(tag)) attributes.delete("nonce");
  const opening = `<${name}`;
  const complete = (markup: string): string =>
    opening + wellFormed(printAttributes(attributes)) + markup.slice(opening.length);
  if (inHead) hoistEntry(out, body, (markup) => entry(withMerge(traits), complete(markup)));
  // A slot that is written in a head may be rendered inside an entry, such as a component's <noscript>.
  else filter(out, body, complete);
}

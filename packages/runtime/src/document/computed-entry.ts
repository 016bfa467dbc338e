import { mergeAttributes } from "../attributes/merge.ts";
import { printAttributes } from "../attributes/text.ts";
import { notHeadContent } from "../errors.ts";
import { isHeadContent, takesNonce } from "../html/elements.ts";
import { describeEntry } from "../html/head-entries.ts";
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
  attributes.delete("key");
  if (out.page.nonce && takesNonce(tag)) attributes.delete("nonce");
  const opening = `<${name}`;
  hoistEntry(out, body, (markup) =>
    entry(withMerge(traits), opening + printAttributes(attributes) + markup.slice(opening.length)),
  );
}

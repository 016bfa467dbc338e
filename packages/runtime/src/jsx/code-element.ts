// `<script>` and `<style>`. JSX cannot tell a written tag from one whose name is a value, so only `raw()` shows that the
// author means the code to run.
import { mergeAttributes } from "../attributes/merge.ts";
import { nonceAttribute, printAttributes } from "../attributes/text.ts";
import { computedEntry } from "../document/computed-entry.ts";
import { json } from "../elements/content.ts";
import { codeNeedsRaw, jsonWithContent } from "../errors.ts";
import { attributeText, rawText } from "../values/conversions.ts";
import type { Printer } from "../values/printer.ts";
import { isEmpty, type Props } from "./props.ts";

function codeOf(tag: string, children: unknown): string {
  if (Array.isArray(children)) return children.map((child) => codeOf(tag, child)).join("");
  const code = isEmpty(children) ? "" : rawText(children);
  if (code === undefined) throw codeNeedsRaw(tag, children);
  return code;
}

/** A browser runs what a URL names in place of the content, so where there is one, it decides. SVG's is `href`. */
function isTrusted(tag: string, props: Props): boolean {
  const urls = Object.entries(props).filter(([name, url]) => /^(src|(xlink:)?href)$/i.test(name) && url != null);
  if (tag === "style" || urls.length === 0) return !isEmpty(props.children);
  return urls.every(([, url]) => rawText(url) !== undefined);
}

/** `entryKey` is given in a head, and has the element's `key`. */
export function codeElement(out: Printer, tag: "script" | "style", props: Props, entryKey: Props | undefined): void {
  const { json: data, ...rest } = props;
  const isData = tag === "script" && "json" in props;
  if (isData && !isEmpty(props.children)) throw jsonWithContent();
  const content = isData ? json(data) : codeOf(tag, props.children);
  const nonce =
    (out.context.syntax === "html" && isTrusted(tag, props) && out.page.nonce) || attributeText(props.nonce);
  const given = { ...(isData ? rest : props), nonce: undefined };
  const print = (inner: Printer, attributes: string): void =>
    inner.raw(`<${tag}${attributes}${nonceAttribute(nonce)}>${content}</${tag}>`);
  if (entryKey) computedEntry(out, tag, [given, entryKey], (inner) => print(inner, ""));
  else print(out, printAttributes(mergeAttributes(tag, [given])));
}

import { type Attributes, printAttributes } from "../attributes/text.ts";
import { devHead } from "../dev.ts";
import { textOf } from "../output/segments.ts";
import type { Printer } from "../values/printer.ts";
import type { Additions } from "./additions.ts";
import { type HeadEntry, mergeHeads, splitHead } from "./head-entries.ts";
import { collectHoisted, type HeadGroup, type ShellTag } from "./hoisted.ts";
import { isRightToLeft } from "./language.ts";
import { type Style, styleElements } from "./styles.ts";

/** The render that a document is made from. */
export interface DocumentSource {
  readonly page: { readonly lang: string; readonly nonce: string | undefined };
  readonly root: Printer;
  readonly additions: Additions | undefined;
  readonly isFragment: boolean;
  readonly isXml: boolean;
}

/** All of a page but its body. */
export interface Document {
  form: "whole" | "fragment" | "xml";
  doctype: string;
  /** The attributes of each, as markup. */
  attributes: Record<ShellTag, string>;
  /** One node each. In a whole document, the first is the charset. */
  head: string[];
}

const charset: HeadEntry = { key: "charset", markup: '<meta charset="utf-8">' };
const viewport: HeadEntry = {
  key: 'name viewport"',
  markup: '<meta name="viewport" content="width=device-width, initial-scale=1">',
};

function overlay(target: Attributes, source: Attributes): void {
  for (const [key, [name, value]] of source) {
    const earlier = key === "class" && target.get(key)?.[1];
    const joined = earlier && [...new Set(`${earlier} ${value ?? ""}`.trim().split(" "))].join(" ");
    target.set(key, [name, joined || value]);
  }
}

/** Works out the document from what has rendered so far. Without `withShell`, the head lacks the shell's entries. */
export function assemble(source: DocumentSource, withShell: boolean): Document {
  const { lang, nonce } = source.page;
  const styles: Style[] = [];
  const groups: HeadGroup[] = [];
  const shell: Record<ShellTag, Attributes> = {
    html: new Map([["lang", ["lang", lang]]]),
    head: new Map(),
    body: new Map(),
  };
  let doctype: string | undefined;
  let isXml = source.isXml;
  for (const item of collectHoisted(
    source.additions?.unplaced() ?? [],
    collectHoisted(source.root.hoisted, new Set()),
  )) {
    if (item.kind === "style") styles.push(item);
    else if (item.kind === "head") groups.push(item);
    else if (item.kind === "doctype") doctype ??= item.markup;
    else if (item.kind === "xml") isXml = true;
    else overlay(shell[item.tag], item.attributes);
  }
  const form = isXml ? "xml" : source.isFragment && !doctype ? "fragment" : "whole";
  const heads = groups
    .sort((a, b) => Number(b.isDefault) - Number(a.isDefault))
    .map((group) => group.entries ?? splitHead(textOf(group.content)));
  if (withShell && form === "whole") heads.unshift(doctype ? [charset] : [charset, viewport]);
  const dev = withShell && form === "whole" ? devHead(nonce) : [];
  const shownLang = (shell.html.get("lang")![1] ??= lang);
  if (!shell.html.has("dir") && shownLang === lang && isRightToLeft(lang)) shell.html.set("dir", ["dir", "rtl"]);
  return {
    form,
    doctype: doctype ?? "<!doctype html>",
    attributes: {
      html: printAttributes(shell.html),
      head: printAttributes(shell.head),
      body: printAttributes(shell.body),
    },
    head: isXml ? [] : [...mergeHeads(heads).map((entry) => entry.markup), ...dev, ...styleElements(styles, nonce)],
  };
}

/** What comes before the body of a whole document. */
export function opening({ doctype, attributes, head }: Document): string {
  return `${doctype}<html${attributes.html}><head${attributes.head}>${head.join("")}</head><body${attributes.body}>`;
}

export const closing = "</body></html>";

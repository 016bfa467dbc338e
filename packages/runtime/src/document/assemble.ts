import { printAttribute } from "../attributes/text.ts";
import { devHead } from "../dev.ts";
import type { Printer } from "../values/printer.ts";
import type { Additions } from "./additions.ts";
import { readEntries } from "./head.ts";
import {
  type BodyScript,
  collectHoisted,
  type CommentPosition,
  type HeadEntry,
  type ShellAttributes,
  type ShellTag,
} from "./hoisted.ts";
import { isRightToLeft } from "./language.ts";
import { linkerOf } from "./linker.ts";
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
  comments: Record<CommentPosition, string>;
  /** One node each. In a whole document, the first is the charset. */
  head: string[];
}

function builtIn(key: string, markup: string): HeadEntry {
  return { kind: "entry", key, role: "other", family: undefined, markup, merge: undefined, mergeDependent: undefined };
}

const charset = builtIn("charset", '<meta charset="utf-8">');
const viewport = builtIn('name viewport"', '<meta name="viewport" content="width=device-width, initial-scale=1">');

/** Works out the document from what has rendered so far. Without `withShell`, the head lacks the shell's entries. */
export function assemble(source: DocumentSource, withShell: boolean): Document {
  const { lang, nonce } = source.page;
  const styles: Style[] = [];
  const defaultHeads: HeadEntry[][] = [];
  const heads: HeadEntry[][] = [];
  const scripts: BodyScript[] = [];
  const shell: ShellAttributes[] = [];
  const comments = { beforeHtml: "", beforeHead: "", afterHead: "", afterBody: "", afterHtml: "" };
  let doctype: string | undefined;
  let isXml = source.isXml;
  const items = collectHoisted(source.root.hoisted);
  // What code adds with one id is one item, which counts at its first place.
  for (const item of source.additions ? new Set(collectHoisted(source.additions.unplaced(), items)) : items) {
    if (item.kind === "style") styles.push(item);
    else if (item.kind === "head")
      (item.isDefault ? defaultHeads : heads).push(item.entries ?? readEntries(item.content));
    else if (item.kind === "attributes") shell.push(item);
    else if (item.kind === "body script") scripts.push(item);
    else if (item.kind === "comment") comments[item.position] += item.markup;
    else if (item.kind === "doctype") doctype ??= item.markup;
    else if (item.kind === "xml") isXml = true;
  }
  const form = isXml ? "xml" : source.isFragment && !doctype ? "fragment" : "whole";
  const hasShell = withShell && form === "whole";
  const builtIns = !hasShell ? [] : doctype ? [charset] : [charset, viewport];
  const given = [...defaultHeads, ...heads];
  const entries = given.find((head) => head.length > 0)?.[0]!.merge?.([builtIns, ...given]) ?? builtIns;
  // A fragment's entries follow its markup, so there an import map is ahead of them as it stands.
  scripts[0]?.settle(scripts, form === "whole" ? entries : []);
  const written = entries.map(({ markup }) => markup);
  if (hasShell) written.push(...devHead(nonce));
  const linker = linkerOf(source.root);
  const head =
    linker && form === "fragment"
      ? linker.afterFragment(written, styles, nonce, scripts)
      : [...written, ...(linker?.headTags(styles, nonce, scripts) ?? styleElements(styles, nonce))];
  const direction = isRightToLeft(lang) ? ' dir="rtl"' : "";
  return {
    form,
    doctype: doctype ?? "<!doctype html>",
    attributes: shell[0]?.print(shell, lang, direction) ?? {
      html: printAttribute("lang", lang) + direction,
      head: "",
      body: "",
    },
    comments,
    head: isXml ? [] : head,
  };
}

/** What comes before the body of a whole document. */
export function opening({ doctype, attributes, comments, head }: Document): string {
  const start = `${doctype}${comments.beforeHtml}<html${attributes.html}>${comments.beforeHead}`;
  // Adding up leaves the copying to whoever reads the whole, where `join()` would copy once more.
  let entries = "";
  for (const entry of head) entries += entry;
  return `${start}<head${attributes.head}>${entries}</head>${comments.afterHead}<body${attributes.body}>`;
}

export function closing({ comments }: Document): string {
  return `</body>${comments.afterBody}</html>${comments.afterHtml}`;
}

import { type Attributes, printAttribute, printAttributes } from "../attributes/text.ts";
import { devHead } from "../dev.ts";
import type { Printer } from "../values/printer.ts";
import type { Additions } from "./additions.ts";
import { readEntries } from "./head.ts";
import { type BodyScript, collectHoisted, type CommentPosition, type HeadEntry, type ShellTag } from "./hoisted.ts";
import { isRightToLeft } from "./language.ts";
import { linkerOf } from "./linker.ts";
import { mergeHeads } from "./merge-heads.ts";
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
  return { kind: "entry", key, role: "other", family: undefined, markup };
}

const charset = builtIn("charset", '<meta charset="utf-8">');
const viewport = builtIn('name viewport"', '<meta name="viewport" content="width=device-width, initial-scale=1">');

/** Classes add up, and otherwise the later value wins. */
function overlay(target: Attributes, source: Attributes): Attributes {
  for (const [key, [name, value]] of source) {
    const earlier = key === "class" && target.get(key)?.[1];
    const joined = earlier && [...new Set(`${earlier} ${value ?? ""}`.trim().split(" "))].join(" ");
    target.set(key, [name, joined || value]);
  }
  return target;
}

/** The attributes of `<html>`: the page's language and its direction, unless the markup gives others. */
function rootAttributes(lang: string, given: Attributes | undefined): string {
  const shownLang = given?.get("lang")?.[1] ?? lang;
  const direction = !given?.has("dir") && shownLang === lang && isRightToLeft(lang) ? ' dir="rtl"' : "";
  given?.delete("lang");
  return printAttribute("lang", shownLang) + (given ? printAttributes(given) : "") + direction;
}

/** Works out the document from what has rendered so far. Without `withShell`, the head lacks the shell's entries. */
export function assemble(source: DocumentSource, withShell: boolean): Document {
  const { lang, nonce } = source.page;
  const styles: Style[] = [];
  const defaultHeads: HeadEntry[][] = [];
  const heads: HeadEntry[][] = [];
  const scripts: BodyScript[] = [];
  const shell: Partial<Record<ShellTag, Attributes>> = {};
  const comments = { beforeHtml: "", beforeHead: "", afterHead: "", afterBody: "", afterHtml: "" };
  let doctype: string | undefined;
  let isXml = source.isXml;
  const items = collectHoisted(source.root.hoisted);
  // What code adds with one id is one item, which counts at its first place.
  for (const item of source.additions ? new Set(collectHoisted(source.additions.unplaced(), items)) : items) {
    if (item.kind === "style") styles.push(item);
    else if (item.kind === "head")
      (item.isDefault ? defaultHeads : heads).push(item.entries ?? readEntries(item.content));
    else if (item.kind === "attributes") shell[item.tag] = overlay(shell[item.tag] ?? new Map(), item.attributes);
    else if (item.kind === "body script") scripts.push(item);
    else if (item.kind === "comment") comments[item.position] += item.markup;
    else if (item.kind === "doctype") doctype ??= item.markup;
    else if (item.kind === "xml") isXml = true;
  }
  const form = isXml ? "xml" : source.isFragment && !doctype ? "fragment" : "whole";
  const hasShell = withShell && form === "whole";
  const builtIns = !hasShell ? [] : doctype ? [charset] : [charset, viewport];
  const entries = mergeHeads([builtIns, ...defaultHeads, ...heads]);
  // A fragment's entries follow its markup, so there an import map is ahead of them as it stands.
  scripts[0]?.settle(scripts, form === "whole" ? entries : []);
  const written = entries.map(({ markup }) => markup).concat(hasShell ? devHead(nonce) : []);
  const linker = linkerOf(source.root);
  const head =
    linker && form === "fragment"
      ? linker.afterFragment(written, styles, nonce, scripts)
      : written.concat(linker?.headTags(styles, nonce, scripts) ?? styleElements(styles, nonce));
  return {
    form,
    doctype: doctype ?? "<!doctype html>",
    attributes: {
      html: rootAttributes(lang, shell.html),
      head: shell.head ? printAttributes(shell.head) : "",
      body: shell.body ? printAttributes(shell.body) : "",
    },
    comments,
    head: isXml ? [] : head,
  };
}

/** What comes before the body of a whole document. */
export function opening({ doctype, attributes, comments, head }: Document): string {
  const start = `${doctype}${comments.beforeHtml}<html${attributes.html}>${comments.beforeHead}`;
  return `${start}<head${attributes.head}>${head.join("")}</head>${comments.afterHead}<body${attributes.body}>`;
}

export function closing({ comments }: Document): string {
  return `</body>${comments.afterBody}</html>${comments.afterHtml}`;
}

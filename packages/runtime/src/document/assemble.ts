import { printAttribute } from "../attributes/text.ts";
import { devHead } from "../dev.ts";
import {
  type BodyScript,
  collectHoisted,
  type CommentPosition,
  type HeadEntry,
  type HeadNode,
  type Hoisted,
  type ShellAttributes,
  type ShellTag,
} from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import type { RenderState } from "../values/render-state.ts";
import type { Style } from "../values/style.ts";
import { stylesAsAsked } from "./css-layer.ts";
import { readEntries } from "./head.ts";
import { isRightToLeft } from "./language.ts";
import { linkerOf } from "./linker.ts";
import { styleElements } from "./styles.ts";

/** All of a page but its body. */
export interface Document {
  form: "whole" | "fragment" | "xml";
  doctype: string;
  /** The attributes of each, as markup. */
  attributes: Record<ShellTag, string>;
  comments: Record<CommentPosition, string>;
  /** One node each. In a whole document, the first is the charset. */
  head: HeadNode[];
  /** With linked styles, what ends the body of a whole document. */
  pageMarker: string;
  /** With inline styles, the tags of the head's scripts that the end of the body repeats. */
  repeatedScripts: string;
  /** The holes of the scripts that the body leaves out. */
  omitted: ReadonlySet<Printer> | undefined;
}

function builtIn(key: string, markup: string): HeadEntry {
  return { kind: "entry", key, role: "other", family: undefined, markup, merge: undefined, mergeDependent: undefined };
}

const charset = builtIn("charset", '<meta charset="utf-8">');
const viewport = builtIn('name viewport"', '<meta name="viewport" content="width=device-width, initial-scale=1">');

/**
 * Works out the document from what has been hoisted so far, and changes nothing. Without `withShell`, the head lacks the
 * shell's entries.
 */
export function assemble(render: RenderState, withShell: boolean, hoisted: Hoisted[] = render.root.hoisted): Document {
  const { nonce, additions } = render;
  const { lang } = render.page;
  const styles: Style[] = [];
  const defaultHeads: HeadEntry[][] = [];
  const heads: HeadEntry[][] = [];
  const scripts: BodyScript[] = [];
  const shell: ShellAttributes[] = [];
  const comments = { beforeHtml: "", beforeHead: "", afterHead: "", afterBody: "", afterHtml: "" };
  let repeated: Set<string> | undefined;
  let doctype: string | undefined;
  let isXml = render.isXml;
  const items = collectHoisted(hoisted);
  // What code adds with one id is one item, which counts at its first place.
  for (const item of additions ? new Set([...items, ...collectHoisted(additions.unplaced())]) : items) {
    if (item.kind === "style") styles.push(item);
    else if (item.kind === "head")
      (item.isDefault ? defaultHeads : heads).push(item.entries ?? readEntries(item.content));
    else if (item.kind === "attributes") shell.push(item);
    else if (item.kind === "body script") scripts.push(item);
    else if (item.kind === "mounting script") (repeated ??= new Set()).add(item.inBody);
    else if (item.kind === "comment") comments[item.position] += item.markup;
    else if (item.kind === "doctype") doctype ??= item.markup;
    else if (item.kind === "xml") isXml = true;
  }
  const form = isXml ? "xml" : render.isFragment && !doctype ? "fragment" : "whole";
  const hasShell = withShell && form === "whole";
  const builtIns = !hasShell ? [] : doctype ? [charset] : [charset, viewport];
  const weakestFirst = [builtIns];
  for (const head of defaultHeads) weakestFirst.push(head);
  for (const head of heads) weakestFirst.push(head);
  const entries = weakestFirst.find((head) => head[0]?.merge)?.[0]!.merge!(weakestFirst) ?? builtIns;
  // A fragment's entries follow its markup, so there an import map is ahead of them as it stands.
  const placed = scripts[0]?.place(scripts, form === "whole" ? entries : []);
  let head: HeadNode[] = (form === "whole" && placed?.head) || entries;
  if (hasShell) for (const markup of devHead(nonce)) head.push({ markup });
  const linker = linkerOf(render.root);
  if (linker && form === "fragment") {
    const isLoaded = linker.loadedScripts(styles);
    for (const { entry, hole } of scripts) if (isLoaded(entry)) placed!.omitted.add(hole);
    head = linker.afterFragment(
      head.filter((entry) => !isLoaded(entry)),
      styles,
      nonce,
    );
  } else {
    const tags = linker?.headTags(styles, nonce, scripts);
    for (const tag of tags ?? styleElements(stylesAsAsked(render.root, styles), nonce, form === "whole"))
      head.push(tag);
  }
  return {
    form,
    doctype: doctype ?? "<!doctype html>",
    attributes: shell[0]?.print(shell, lang) ?? {
      html: printAttribute("lang", lang) + (isRightToLeft(lang) ? ' dir="rtl"' : ""),
      head: "",
      body: "",
    },
    comments,
    head: isXml ? [] : head,
    pageMarker: linker && form === "whole" ? linker.pageMarker({ styles, head, scripts, shell, lang }) : "",
    repeatedScripts: repeated && !linker ? [...repeated].join("") : "",
    omitted: placed?.omitted,
  };
}

/** What comes before the body of a whole document. */
export function opening({ doctype, attributes, comments, head }: Document): string {
  const start = `${doctype}${comments.beforeHtml}<html${attributes.html}>${comments.beforeHead}`;
  return `${start}<head${attributes.head}>${joinNodes(head)}</head>${comments.afterHead}<body${attributes.body}>`;
}

export function closing({ pageMarker, repeatedScripts, comments }: Document): string {
  return `${pageMarker}${repeatedScripts}</body>${comments.afterBody}</html>${comments.afterHtml}`;
}

export function joinNodes(nodes: readonly HeadNode[]): string {
  // Adding up leaves the copying to whoever reads the whole, where `join()` would copy once more.
  let markup = "";
  for (const node of nodes) markup += node.markup;
  return markup;
}

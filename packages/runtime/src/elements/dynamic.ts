// `<{tag}>`, where the tag is a string.
import { type AttributeList, attributes } from "../attributes/list.ts";
import { badTagName, componentOnly, forbiddenTag, voidWithChildren } from "../errors.ts";
import { dropsFirstNewline, hasEscapableText, hasRawText, isInert, isVoid, shapesTable } from "../html/elements.ts";
import { type Chunk, chunk } from "../output/buffer.ts";
import { bodyOf } from "../values/html.ts";
import type { Body, Printer } from "../values/printer.ts";
import type { Html } from "../values/types.ts";
import { inert, keepNewline } from "./content.ts";
import { option, selectValue } from "./select.ts";
import { tableTag } from "./table.ts";

const htmlName = /^[a-zA-Z][\w.\-\xb7\xc0-\u1fff\u3001-\ud7ff\u{10000}-\u{effff}]*$/u;
const xmlName = /^[\p{L}_][\p{L}\p{N}_.-]*(:[\p{L}_][\p{L}\p{N}_.-]*)?$/u;
const endOfTag = /* @__PURE__ */ chunk(">");
const noChildren: Body = () => {};

interface TagFacts {
  /** The name in lower case. */
  tag: string;
  opening: Chunk;
  endTag: Chunk;
  /** What HTML makes special about the element. */
  kind: "void" | "select" | "option" | "preformatted" | "inert" | "table part" | "plain";
}

function kindOf(tag: string): TagFacts["kind"] {
  if (tag === "select" || tag === "option") return tag;
  if (isVoid(tag)) return "void";
  if (dropsFirstNewline(tag)) return "preformatted";
  if (isInert(tag)) return "inert";
  return shapesTable(tag) ? "table part" : "plain";
}

const htmlTags = /* @__PURE__ */ new Map<string, TagFacts>();
const xmlTags = /* @__PURE__ */ new Map<string, TagFacts>();

function describe(name: string, isXml: boolean): TagFacts {
  const known = isXml ? xmlTags : htmlTags;
  let facts = known.get(name);
  if (facts) return facts;
  if (!(isXml ? xmlName : htmlName).test(name)) throw badTagName(name);
  const tag = name.toLowerCase();
  const isSpecial = hasRawText(tag) || hasEscapableText(tag) || /^(noscript|plaintext|html|head|body)$/.test(tag);
  if (isXml ? /(^|:)(script|style)$/.test(tag) : isSpecial) throw forbiddenTag(tag);
  facts = { tag, opening: chunk(`<${name}`), endTag: chunk(`</${name}>`), kind: isXml ? "plain" : kindOf(tag) };
  // Names may come from requests, so only so many are kept.
  if (known.size >= 500) known.clear();
  if (name.length < 64) known.set(name, facts);
  return facts;
}

export function element(out: Printer, name: string, list: AttributeList, values: unknown[], children?: Html): void {
  const { tag, opening, endTag, kind } = describe(name, out.context.syntax === "xml");
  const body = bodyOf(children) ?? noChildren;
  if (kind === "table part") tableTag(out, tag);
  out.markup(opening);
  const value = attributes(out, tag, list, values);
  if (kind !== "option") out.markup(endOfTag);
  switch (kind) {
    case "void":
      if (children) throw voidWithChildren(tag);
      return;
    case "select":
      selectValue(out, value, body);
      break;
    case "option":
      option(out, value, body);
      break;
    case "preformatted":
      keepNewline(out, body);
      break;
    case "inert":
      inert(out, body);
      break;
    default:
      body(out);
  }
  if (kind === "table part" && shapesTable(`/${tag}`)) tableTag(out, `/${tag}`);
  out.markup(endTag);
}

/** A tag with named slots or `..` has turned out to be a string. */
export function refuseElement(name: string): never {
  throw componentOnly(name);
}

/** The file's class, if one of its selectors could match an element of this name. */
export function classForTag(name: string, tags: string[], className: string): string | undefined {
  return tags.includes(name.toLowerCase()) ? className : undefined;
}

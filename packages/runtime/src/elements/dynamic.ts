import { attributes } from "../attributes/merge.ts";
import { badTagName, componentOnly, forbiddenTag, voidWithChildren } from "../errors.ts";
import { dropsFirstNewline, hasEscapableText, hasRawText, isInert, isVoid } from "../html/elements.ts";
import { bodyOf } from "../values/html.ts";
import type { Body, Printer } from "../values/printer.ts";
import type { Html } from "../values/types.ts";
import { inert, keepNewline } from "./content.ts";
import { selectValue } from "./select.ts";

const htmlName = /^[a-zA-Z][\w.\-\xb7\xc0-\u1fff\u3001-\ud7ff\u{10000}-\u{effff}]*$/u;
const xmlName = /^[\p{L}_][\p{L}\p{N}_.-]*(:[\p{L}_][\p{L}\p{N}_.-]*)?$/u;
const noChildren: Body = () => {};

/** `<{tag}>`, where the tag is a string. */
export function element(out: Printer, name: string, sources: unknown[], children?: Html): void {
  const isXml = out.surroundings.syntax === "xml";
  if (!(isXml ? xmlName : htmlName).test(name)) throw badTagName(name);
  const tag = name.toLowerCase();
  const isSpecial = hasRawText(tag) || hasEscapableText(tag) || /^(noscript|plaintext|html|head|body)$/.test(tag);
  if (isXml ? /(^|:)(script|style)$/.test(tag) : isSpecial) throw forbiddenTag(tag);
  const body = bodyOf(children) ?? noChildren;
  out.raw(`<${name}`);
  const value = attributes(out, tag, sources);
  out.raw(">");
  if (isXml) body(out);
  else if (isVoid(tag)) {
    if (children) throw voidWithChildren(tag);
    return;
  } else if (tag === "select") selectValue(out, value, body);
  else if (dropsFirstNewline(tag)) keepNewline(out, body);
  else if (isInert(tag)) inert(out, body);
  else body(out);
  out.raw(`</${name}>`);
}

/** `<{tag}>` with named slots or `..`, where the tag is a string. */
export function refuseElement(name: string): never {
  throw componentOnly(name);
}

/** The file's class, if one of its selectors could match an element of this name. */
export function classForTag(name: string, tags: string[], className: string): string | undefined {
  return tags.includes(name.toLowerCase()) ? className : undefined;
}

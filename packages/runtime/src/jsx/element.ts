// A JSX tag whose name is a string. Most are what a dynamic tag with one spread is. The others are those that a
// component has to write out, since the compiler gives each its own rules.
import { type AttributeList, attributeList, attributes } from "../attributes/list.ts";
import { computedEntry } from "../document/computed-entry.ts";
import { head } from "../document/head.ts";
import { shadowRoot } from "../document/shadow-root.ts";
import { shellAttributes } from "../document/shell.ts";
import { inert, keepNewline, textareaValue, textOnly } from "../elements/content.ts";
import { element } from "../elements/dynamic.ts";
import { hasRawText } from "../html/elements.ts";
import { bodyOf, slot } from "../values/html.ts";
import type { Body, Printer } from "../values/printer.ts";
import { codeElement } from "./code-element.ts";
import { isEmpty, type Props, withHtmlNames } from "./props.ts";

/** JSX has no constant for each place in the source, so the places of one tag share their plans. */
const lists = /* @__PURE__ */ new Map<string, AttributeList>();

function listFor(tag: string): AttributeList {
  let list = lists.get(tag);
  if (list) return list;
  list = attributeList(["..."]);
  // Names may come from requests, so only so many are kept.
  if (lists.size >= 200) lists.clear();
  if (tag.length < 64) lists.set(tag, list);
  return list;
}

/** The props of each `<head>`, by which an `<html>` knows one among its children. */
const heads = /* @__PURE__ */ new WeakMap<Body, Props>();

export function noteHead(body: Body, props: Props): void {
  heads.set(body, props);
}

function printHead(out: Printer, { default: isDefault, children, ...rest }: Props, inHtml: boolean): void {
  shellAttributes(out, "head", [withHtmlNames(rest)]);
  head(out, (inner) => inner.text(children), inHtml || Boolean(isDefault));
}

function printShell(out: Printer, tag: "html" | "body", props: Props): void {
  shellAttributes(out, tag, [props]);
  for (const child of [props.children].flat(Infinity)) {
    const body = tag === "html" && bodyOf(child);
    const headProps = body && heads.get(body);
    if (headProps) printHead(out, headProps, true);
    else out.text(child);
  }
}

/** What prints the content of an element that a dynamic tag cannot be. `value` is that of a `<textarea>`. */
function specialContent(tag: string, props: Props): ((out: Printer, value: unknown) => void) | undefined {
  const { children } = props;
  const asText: Body = (out) => textOnly(out, children);
  const asMarkup: Body = (out) => out.text(children);
  switch (tag) {
    case "title":
      return asText;
    case "textarea":
      return (out, value) => textareaValue(out, value, (inner) => keepNewline(inner, asText, children));
    case "noscript":
      return (out) => inert(out, asMarkup);
    case "template":
      return props.shadowrootmode == null ? undefined : (out) => shadowRoot(out, asMarkup);
    default:
      return hasRawText(tag) ? asText : undefined;
  }
}

/** `given` has the attributes to print, and `props` those that the content depends on. */
function printInPlace(out: Printer, name: string, tag: string, given: Props, props: Props): void {
  const content = out.context.syntax === "xml" ? undefined : specialContent(tag, props);
  if (!content) {
    const children = isEmpty(props.children) ? undefined : slot((inner) => inner.text(props.children));
    return element(out, name, listFor(tag), [given], children);
  }
  out.raw(`<${name}`);
  const value = attributes(out, tag, listFor(tag), [given]);
  out.raw(">");
  content(out, value);
  out.raw(`</${name}>`);
}

export function printElement(out: Printer, name: string, written: Props, key: unknown): void {
  const tag = name.toLowerCase();
  const props = withHtmlNames(written);
  const { inHead, syntax } = out.context;
  if (syntax !== "xml") {
    if (tag === "head") return printHead(out, props, false);
    if (tag === "html" || tag === "body") return printShell(out, tag, props);
  }
  const entryKey = inHead ? { key: Object.hasOwn(written, "key") ? written.key : key } : undefined;
  if (tag === "script" || tag === "style") codeElement(out, tag, props, entryKey);
  else if (!inHead) printInPlace(out, name, tag, props, props);
  else computedEntry(out, name, [props, entryKey], (inner) => printInPlace(inner, name, tag, {}, props));
}

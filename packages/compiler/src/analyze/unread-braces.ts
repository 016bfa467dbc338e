// Braces that were meant as a value, in a place whose text is sent as it is.
import { bracesInComment, bracesInScript } from "../diagnostics/lint.ts";
import type { Comment, Element, Span, Text } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { bracedName, isKnownName } from "./attributes.ts";
import { type AnalyzeContext, warn } from "./context.ts";

/** Braces that only tidos could read: a block's tag, `{await …}`, or an object in a value, `{{ a: 1 }}`. */
const ownSyntax = /\{(?:#(?:if|for|match|await)\s|await\s)[^{}]*\}|^\s*\{\{\s*(?:\.{3}|[\w$"']+\s*[:,])/g;

/** The first braces that start with a name which the file knows or with `JSON`, or else the first with tidos's syntax. */
function findValue(context: AnalyzeContext, { start, end }: Span): (Span & { text: string }) | undefined {
  const text = context.markup.source.text.slice(start, end);
  for (const { 0: braced, 1: name, index } of [...text.matchAll(bracedName), ...text.matchAll(ownSyntax)]) {
    if (name && name !== "JSON" && !isKnownName(context, name)) continue;
    return { start: start + index, end: start + index + braced.length, text: braced };
  }
  return undefined;
}

/** Outlook reads the markup in a conditional comment. In any other comment, braces are most likely disabled code. */
export function checkConditionalComment(context: AnalyzeContext, comment: Comment): void {
  const opening = /^<!--\[if[^\]]{0,100}\]>/i.exec(comment.value)?.[0];
  const value = opening && findValue(context, comment);
  if (value) warn(context, bracesInComment(opening), value);
}

/** In JavaScript such braces are a block or an object, and in a client's template they are that library's. */
export function checkDataScript(context: AnalyzeContext, script: Element, text: Text): void {
  const type = literalText(findAttribute(script, "type"))?.trim() ?? "";
  const value = /(?:[/+]json|^importmap|^speculationrules)\s*(?:;|$)/i.test(type) && findValue(context, text);
  if (!value) return;
  const isWhole = value.text === text.value.trim() && /^\{[\w$.\s]{1,60}\}$/.test(value.text);
  warn(context, bracesInScript(type, isWhole ? value.text.slice(1, -1).trim() : "data"), value);
}

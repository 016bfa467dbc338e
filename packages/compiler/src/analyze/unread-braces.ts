// Braces that were meant as a value, in a place whose text is sent as it is.
import { bracesInComment, bracesInScript } from "../diagnostics/lint.ts";
import { bracesInRawText } from "../diagnostics/markup.ts";
import type { Comment, Element, Span, Text } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { bracedName, contentAdvice, isKnownName } from "./attributes.ts";
import { type AnalyzeContext, warn } from "./context.ts";

/** Braces that only tidos could read: a block's tag, `{await …}`, or an object in a value, `{{ a: 1 }}`. */
const ownSyntax = /\{(?:#(?:if|for|match|await|snippet)\s|await\s)[^{}]*\}|^\s*\{\{\s*(?:\.{3}|[\w$"']+\s*[:,])/g;

/** Braces around a name or one call, as in `{post.body}` and `{raw(code)}`. */
const nameOrCall = /^\{\s*[\w$.]+(\([^{};]*\))?\s*\}$/;

/** The first braces that start with a name which the file knows or with `JSON`, or else the first with tidos's syntax. */
function findValue(context: AnalyzeContext, { start, end }: Span): (Span & { text: string }) | undefined {
  const text = context.markup.source.text.slice(start, end);
  for (const { 0: braced, 1: name, index } of [...text.matchAll(bracedName), ...text.matchAll(ownSyntax)]) {
    if (name && name !== "JSON" && !isKnownName(context, name)) continue;
    return { start: start + index, end: start + index + braced.length, text: braced };
  }
  return undefined;
}

/** In any other comment than these, braces are most likely disabled code. */
export function checkComment(context: AnalyzeContext, comment: Comment): void {
  // Outlook reads the markup in a conditional comment.
  const opening = /^<!--\[if[^\]]{0,100}\]>/i.exec(comment.value)?.[0];
  const value = opening && findValue(context, comment);
  if (value) warn(context, bracesInComment(opening), value);
  else checkDeclaration(context, comment);
}

/** A CDATA section, which is a comment in HTML and text elsewhere, or one of XML's processing instructions. */
export function checkDeclaration(context: AnalyzeContext, node: Comment | Text): void {
  const isInstruction = context.collector.isXml && node.value.startsWith("<?");
  if (!isInstruction && !node.value.startsWith("<![CDATA[")) return;
  // A section with nothing but such braces is a mistake, even if the file lacks their name too.
  const content = node.value.slice("<![CDATA[".length, -"]]>".length).trim();
  const value = findValue(context, node) ?? (!isInstruction && nameOrCall.test(content) && node);
  if (!value) return;
  const problem = isInstruction
    ? bracesInRawText("<? … ?>", "Write the whole instruction as a value that you trust: @html{`<? … ${value} … ?>`}.")
    : bracesInRawText(
        "a CDATA section",
        "Remove <![CDATA[ and ]]>. A value is escaped, so a reader gets the same text.",
      );
  warn(context, problem, value);
}

/** The value of an `@html{…}` in a script or a style, or braces that are its whole content. */
function findContentValue(context: AnalyzeContext, text: Text): (Span & { text: string }) | undefined {
  const source = context.markup.source.text.slice(text.start, text.end);
  const call = /(?<!["'`])@html(\{[^{}]*\}?)/d.exec(source);
  if (call && !context.markup.interpolations) {
    const [start, end] = call.indices![1]!;
    return { start: text.start + start, end: text.start + end, text: call[1]! };
  }
  const value = findValue(context, text);
  return value?.text === source.trim() && nameOrCall.test(value.text) ? value : undefined;
}

/** The name in braces, for a message. */
function nameIn(braces: string): string | undefined {
  return /^\{\s*([\w$.]{1,60})\s*\}$/.exec(braces)?.[1];
}

/** In JavaScript most braces are a block or an object, and in a client's template they are that library's. */
export function checkScriptOrStyle(context: AnalyzeContext, element: Element, text: Text): void {
  const type = literalText(findAttribute(element, "type"))?.trim() ?? "";
  const isData = /(?:[/+]json|^importmap|^speculationrules)\s*(?:;|$)/i.test(type);
  const value = (isData && findValue(context, text)) || findContentValue(context, text);
  if (!value) return;
  const name = value.text === text.value.trim().replace(/^@html/, "") ? nameIn(value.text) : undefined;
  const fix = isData
    ? `To send data, write <script type="${type}" json={${name ?? "data"}}></script>.`
    : contentAdvice(element.name, "", name);
  warn(context, bracesInScript(element.name, fix), value);
}

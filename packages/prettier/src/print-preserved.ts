// Content whose whitespace stays as it is, and the bodies of `<style>` and `<script>`.
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { type Element, findAttribute, isBlank, isBlankText, literalText, type Node, parentsIn } from "#compiler";
import { type Braces, bracesOfNode } from "./braces.ts";
import type { PrintContext } from "./context.ts";
import { breaksCss } from "./css-guard.ts";
import { asWritten } from "./embed.ts";
import { isIgnoreComment } from "./ignore.ts";
import type { Preserved } from "./outline.ts";
import type { Source } from "./source.ts";

const { hardline, indent } = builders;

/** Sass's indented syntax and Stylus have no parser in Prettier. */
const styleParsers: ReadonlyMap<string, string> = new Map([
  ["", "css"],
  ["css", "css"],
  ["postcss", "css"],
  ["pcss", "css"],
  ["scss", "scss"],
  ["less", "less"],
]);

function parserFor(element: Element): string | undefined {
  const attribute = (name: string): string | undefined => {
    const found = findAttribute(element, name);
    return found ? literalText(found)?.toLowerCase() : "";
  };
  const [lang, type] = [attribute("lang"), attribute("type")];
  if (lang === undefined || type === undefined) return undefined;
  if (element.name === "style") return /^(text\/css)?$/.test(type) ? styleParsers.get(lang) : undefined;
  if (element.name !== "script") return undefined;
  if (/^(module|(text|application)\/javascript)?$/.test(type)) return lang === "ts" ? "babel-ts" : "babel";
  return /^(importmap|speculationrules)$|json$/.test(type) ? "json" : undefined;
}

/** The body of a `<style>` or `<script>`, if Prettier has a parser for its language. */
export function printCode(element: Element, body: Preserved, { source, embedder }: PrintContext): Doc | undefined {
  const parser = parserFor(element);
  const text = source.slice(body);
  // In SVG and XML, a browser reads entities and CDATA sections there.
  if (!parser || element.namespace === "xml" || (element.namespace !== "html" && /[<&]/.test(text))) return undefined;
  if (isBlank(text)) return "";
  const rejects = (code: Doc): boolean =>
    parser === "css" && breaksCss(text, code, Boolean(findAttribute(element, "global")));
  return embedder.program(text, parser, (code) => [indent([hardline, code]), hardline], rejects);
}

interface PlacedBraces {
  braces: Braces;
  inText: boolean;
}

function collectBraces(nodes: Node[], start: number, source: Source, found: PlacedBraces[]): void {
  let isIgnored = false;
  for (const node of nodes) {
    isIgnored ||= source.commentsIn({ start, end: node.start }).some(({ value }) => isIgnoreComment(value));
    start = node.end;
    if (isBlankText(node)) continue;
    if (!isIgnored) {
      for (const braces of bracesOfNode(node, source)) found.push({ braces, inText: node.type === "Expression" });
      for (const parent of parentsIn(node)) collectBraces(parent.children, parent.start, source, found);
    }
    isIgnored = false;
  }
}

/** The source, with only the code in its braces formatted. That is never wrapped, as columns may line up. */
export function printPreserved({ start, end, nodes }: Preserved, { source, embedder }: PrintContext): Doc {
  const found: PlacedBraces[] = [];
  collectBraces(nodes, start, source, found);
  const parts: Doc[] = [];
  let copied = start;
  for (const { braces, inText } of found.sort((a, b) => a.braces.start - b.braces.start)) {
    parts.push(asWritten(source.text.slice(copied, braces.start)), embedder.braces(braces, { oneLine: true, inText }));
    copied = braces.end;
  }
  return [...parts, asWritten(source.text.slice(copied, end))];
}

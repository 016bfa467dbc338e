import { declaredNames } from "../bindings.ts";
import { misplacedFrontmatter, unclosedFrontmatter } from "../diagnostics/file.ts";
import type { Frontmatter, Span } from "../nodes.ts";
import { attempt, firstFailure, statements } from "./babel.ts";
import { parseAt } from "./explain.ts";
import type { Parser } from "./parser.ts";

const opening = /\s*---[^\S\n\r]*(?:\r\n?|\n|$)/y;
const fence = /(?<=[\n\r])[ \t]*---[ \t\xa0]*(?:\r\n?|\n|$)/g;

const startsOfCode = [
  /import\s+(?:[{*"']|type\s|\w+\s*(?:,|from\b))/,
  /(?:export\s+)?(?:const|let)\s+(?:[{[]|\w+\s*[=:])/,
  /(?:export\s+)?(?:interface|type)\s+Props/,
  /\/\/ /,
];
const fenceBeforeCode = new RegExp(
  `(?<![^\\n\\r\\u200b])(?:-{3,}(?:ts|js|typescript)?|—-?)\\s+(?:${startsOfCode.map(({ source }) => source).join("|")})`,
);

/** Refuses text that looks like frontmatter in the wrong place or with a wrong fence, since it would leak server code. */
export function refuseFrontmatterInText(parser: Parser, start: number): void {
  // The text ends before a `{`, which the pattern needs to see in `import {`.
  const index = parser.text.slice(start, parser.offset + 1).search(fenceBeforeCode);
  if (index >= 0) parser.fail(misplacedFrontmatter(), { start: start + index, end: start + index + 3 });
}

function nextFence(text: string, from: number): Span | undefined {
  fence.lastIndex = from;
  const found = fence.exec(text);
  return found ? { start: found.index, end: fence.lastIndex } : undefined;
}

/**
 * Finds the closing fence when the code itself holds a `---` line, in a template literal or a comment. Each such line is
 * replaced by a syntax error, so Babel fails at the first one that is really in code.
 */
function fenceInCode(text: string, start: number): Span | undefined {
  const masked = text.slice(start - 1).replace(fence, (line) => line.replace("---", "###"));
  const stop = start + (firstFailure(statements, masked.slice(1))?.offset ?? text.length);
  let found = nextFence(text, start);
  while (found && found.end <= stop) found = nextFence(text, found.end);
  return found;
}

export function readFrontmatter(parser: Parser): Frontmatter | null {
  const { text, source } = parser;
  const first = parser.read(opening);
  if (!first) return null;
  const start = parser.offset;
  const opener = { start: first.indexOf("---") + start - first.length, end: start };
  let closer = nextFence(text, start) ?? parser.fail(unclosedFrontmatter(), opener);
  let ast = attempt(statements, source, text.slice(start, closer.start), start);
  if (!ast) {
    closer = fenceInCode(text, start) ?? closer;
    ast = parseAt(statements, source, text.slice(start, closer.start), start);
  }
  for (const statement of ast.body) parser.declare(declaredNames(statement));
  parser.offset = closer.end;
  const code = { start, end: closer.start, text: text.slice(start, closer.start), ast, synthetic: false };
  return { start: opener.start, end: text.indexOf("---", closer.start) + 3, code };
}

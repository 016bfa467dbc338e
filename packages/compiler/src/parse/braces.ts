// Parses a `{…}` among children: a comment, a block's tag or an expression.
import { blockKeywords, blockTypesOf } from "../block-keywords.ts";
import type { Problem } from "../diagnostics/define.ts";
import { constTag, eachBlock, htmlTag, slotCall } from "../diagnostics/habits.ts";
import { malformedBlock, unknownBlock } from "../diagnostics/syntax.ts";
import type { Code } from "../nodes.ts";
import { expression } from "./babel.ts";
import { readBraceComment } from "./brace-comment.ts";
import { findEnd, guessEnd, readExpression, skipComments, syntheticExpression } from "./code.ts";
import { branchReaders, closeBlock } from "./continue-block.ts";
import { append } from "./nesting.ts";
import { blockReaders, readConst } from "./open-block.ts";
import type { Parser } from "./parser.ts";

const keywords = [...new Set(Object.values(blockKeywords))];

/** The first token of a block's tag, in this or another template language. None of them can start an expression. */
const tagWord = new RegExp(
  [
    String.raw`[#:@%]\w*`,
    // An end tag, which a regular expression such as `/a/` must not be taken for.
    String.raw`/\w+(?::[^\s/\{\}]+)?(?=\s*\})`,
    // An end tag with words after its keyword, such as `{/if user}`.
    String.raw`/(?:${keywords.join("|")}|each)\b(?=[^/\n\{\}]*\})`,
    String.raw`\.\.\.`,
    String.raw`(?:if|else|for|case|const|let)(?![\p{ID_Continue}$])`,
  ].join("|"),
  "uy",
);
const restOfEndTag = /\s*\}/y;

/** For the error message: what to write in place of a tag from another template language. */
const spellings: [RegExp, string][] = [
  [/^:el(se?)?if$/i, "{:else if condition}"],
  [/^:default$/, "{:case _}"],
  [/^if$/, "{#if condition} … {/if}"],
  [/^for$/, "{#for item in items} … {/for}"],
  [/^(#?else|:empty)$/, "{:else}"],
  [/^#?case$/, "{:case pattern}"],
  [/^#unless$/, "{#if !condition} … {/if}"],
  [/^#switch$/, "{#match value} … {/match}"],
  [/^#const$/, "{const name = value}"],
  [/^\.\.\.$/, "{items}, which renders each item"],
  [/^#(catch|boundary)$/, "{#try} … {:catch error} … {/try}"],
  [/^:finally$/, "{/try}, and after it what always renders"],
  [/^:loading$/, "{:pending}"],
  [/^#for_?await$/i, "{#for await item in items} … {/for}"],
  [/^:/, "{:else}, {:else if}, {:case}, {:then}, {:pending} or {:catch}, or write {{ for a literal brace"],
];

function foreignTag(word: string): Problem {
  if (/^[#/]each$/.test(word)) return eachBlock();
  if (word === "@html") return htmlTag();
  if (word === "@const" || word === "let") return constTag(word);
  if (word === "@render") return slotCall("{@render}");
  const blocks = keywords.map((keyword) => (keyword === "slot" ? "{#slot:name}" : `{#${keyword}}`));
  const known = `${blocks.join(", ")} or {const}, or write {{ for a literal brace`;
  return unknownBlock(`{${word}}`, spellings.find(([pattern]) => pattern.test(word))?.[1] ?? known);
}

/** Reads one of the language's own tags, if `word` starts one. */
function readTag(parser: Parser, start: number, word: string, wordStart: number): boolean {
  const name = word.slice(1).split(":")[0]!;
  const [type] = blockTypesOf(name);
  const reader = word[0] === "#" ? type && blockReaders[type] : word[0] === ":" ? branchReaders.get(name) : undefined;
  if (!reader && word !== "const" && !(word[0] === "/" && type)) return false;
  parser.offset = word === "const" ? wordStart : wordStart + word.length;
  if (reader) reader(parser, start);
  else if (word === "const") readConst(parser, start);
  else {
    if (!parser.read(restOfEndTag)) parser.fail(malformedBlock(`{/${name}}`), start);
    closeBlock(parser, start, name);
  }
  return true;
}

/** Applies the `transformBlock` option. Its input need not be TypeScript, and then ends where the braces balance. */
function transformed(parser: Parser, start: number): Code | undefined {
  const { text, options } = parser;
  if (!options.transformBlock) return undefined;
  const end = findEnd(parser, expression, start + 1) ?? guessEnd(text, start + 1, Infinity);
  const replacement = end < 0 ? undefined : options.transformBlock(text.slice(start + 1, end));
  if (replacement == null) return undefined;
  parser.offset = end + 1;
  return syntheticExpression(parser, replacement, { start: start + 1, end });
}

export function readBraces(parser: Parser): void {
  const start = parser.offset++;
  const first = skipComments(parser);
  const word = parser.peek(tagWord, first);
  const comment = readBraceComment(parser, start, false);
  if (comment || (word && readTag(parser, start, word, first))) {
    if (!comment) parser.addTag("block", start, null);
    parser.blockTags.push(parser.since(start));
    return;
  }
  const replacement = transformed(parser, start);
  if (word && !replacement) parser.fail(foreignTag(word), { start, end: first + word.length });
  const code = replacement ?? readExpression(parser, start, "{value}, or {{}} for literal braces");
  append(parser, { type: "Expression", start, end: parser.offset, expression: code, raw: false });
}

export function readRawExpression(parser: Parser): void {
  const start = parser.offset;
  parser.offset += "@html{".length;
  const code = readExpression(parser, start, "@html{value}");
  append(parser, { type: "Expression", start, end: parser.offset, expression: code, raw: true });
}

import { checkSource } from "../decode.ts";
import { wrongRoots } from "../diagnostics/file.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { BraceComment, Frontmatter, Node, Span, Tag } from "../nodes.ts";
import { SourceFile } from "../source-file.ts";
import { flatten } from "../tree.ts";
import { readFrontmatter } from "./frontmatter.ts";
import { readMarkup } from "./markup.ts";
import type { ParseOptions } from "./options.ts";
import { Parser } from "./parser.ts";
import { syntaxOf } from "./syntax.ts";

export interface ParseResult {
  frontmatter: Frontmatter | null;
  nodes: Node[];
  /** In source order. */
  comments: BraceComment[];
  /** The tags that are written in the source, in its order. */
  tags: Tag[];
}

export interface ParsedFile extends ParseResult {
  /** Every block tag and every comment in braces, in order. */
  blockTags: Span[];
  isXml: boolean;
  isText: boolean;
}

const snippetTag = /#snippet\s+([\p{ID_Start}$_][\p{ID_Continue}$]*)/gu;

/** `snippetNames` count as declared from the start. */
function parseWith(source: SourceFile, options: ParseOptions, snippetNames: string[]): ParsedFile {
  const parser = new Parser(source, options, syntaxOf(source.filename));
  parser.declare(snippetNames);
  parser.eat("\ufeff");
  const frontmatter = readFrontmatter(parser);
  parser.hasFrontmatter = frontmatter !== null;
  const nodes = readMarkup(parser);
  const { comments, tags, blockTags, isXml, isText } = parser;
  return { frontmatter, nodes, comments, tags, blockTags, isXml, isText };
}

function snippetNamesIn({ nodes }: ParsedFile): string[] {
  return flatten(nodes).flatMap((node) => (node.type === "SnippetBlock" ? node.name.text : []));
}

/**
 * A tag may name a snippet further down, and in XML or plain text only a declared name makes it a component. So the
 * text is searched for the names first. What that finds in a comment or a string is dropped, and the file parsed again.
 */
export function parseFile(source: SourceFile, options: ParseOptions): ParsedFile {
  checkSource(source);
  const guessed = Array.from(source.text.matchAll(snippetTag), (match) => match[1]!);
  if (guessed.length === 0) return parseWith(source, options, []);
  let file: ParsedFile;
  try {
    file = parseWith(source, options, guessed);
  } catch (error) {
    // A wrong guess may be the cause. If it is not, the error comes again with the real names.
    try {
      file = parseWith(source, options, []);
    } catch {
      throw error;
    }
    return parseWith(source, options, snippetNamesIn(file));
  }
  const found = snippetNamesIn(file);
  return found.length === guessed.length ? file : parseWith(source, options, found);
}

function checkRoots(source: SourceFile, nodes: Node[], { topLevelCount, topLevelType }: ParseOptions): void {
  const roots = nodes.filter((node) => !isBlankText(node));
  if (topLevelCount !== undefined && roots.length !== topLevelCount) {
    const expected = `${topLevelCount} ${topLevelCount === 1 ? "node" : "nodes"}`;
    source.fail(wrongRoots(expected, String(roots.length)), roots[topLevelCount] ?? source.text.length);
  }
  const odd = topLevelType && roots.find((node) => node.type !== topLevelType);
  if (odd) source.fail(wrongRoots(`only nodes of type ${topLevelType}`, `one of type ${odd.type}`), odd);
}

/**
 * Parses a component. It checks syntax only, not HTML's nesting. Offsets are those of `source` as given.
 *
 * @example
 * const { frontmatter, nodes } = parse("<h1>{props.title}</h1>");
 */
export function parse(source: string, options: ParseOptions = {}): ParseResult {
  if (typeof source !== "string") throw new TypeError("parse() takes the source as a string.");
  const file = new SourceFile(options.filename ?? "component.tidos", source);
  const { frontmatter, nodes, comments, tags } = parseFile(file, options);
  checkRoots(file, nodes, options);
  return { frontmatter, nodes: options.flatTree ? flatten(nodes) : nodes, comments, tags };
}

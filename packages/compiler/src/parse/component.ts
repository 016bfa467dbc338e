import { normalizeSource } from "../decode.ts";
import { SourceFile } from "../source-file.ts";
import { addImpliedHead } from "./implied-head.ts";
import { parseFile } from "./index.ts";
import type { ParseOptions } from "./options.ts";
import type { ComponentTree } from "./trees.ts";

/** The tree that is compiled. Unlike the public `parse()`, this reads CRLF as LF, and adds an implied `<head>`. */
export function parseComponent(text: string, options: ParseOptions & { filename: string }): ComponentTree {
  const { filename, transformBlock, unquoted } = options;
  const source = new SourceFile(filename, normalizeSource(text));
  const { frontmatter, nodes, comments, tags, blockTags, isXml, isText } = parseFile(source, {
    transformBlock,
    unquoted,
  });
  if (!isXml) addImpliedHead(nodes);
  const toFile = (offset: number): number => offset;
  return { source, isXml, isText, frontmatter, nodes, comments, tags, blockTags, interpolations: undefined, toFile };
}

// The results of the parse phase.
import type * as babel from "@babel/types";
import type { BraceComment, Code, Frontmatter, Node, Span, Tag } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";

/** The markup of a `.tidos` file, or of an `html` template. */
export interface Markup {
  /** The text that the nodes' offsets refer to. For a template that is its own text, with escapes resolved. */
  readonly source: SourceFile;
  readonly nodes: readonly Node[];
  /** The tags that are written in the source, in its order. */
  readonly tags: readonly Tag[];
  /** Every block tag and every comment in braces, in order. */
  readonly blockTags: readonly Span[];
  /** A template's `${…}` values, in order and with the file's offsets. `undefined` for a `.tidos` file. */
  readonly interpolations: readonly Code[] | undefined;
  /** Turns an offset in `source` into one in the file. */
  toFile(offset: number): number;
}

export interface ComponentTree extends Markup {
  readonly interpolations: undefined;
  readonly isXml: boolean;
  readonly isText: boolean;
  readonly frontmatter: Frontmatter | null;
  readonly comments: readonly BraceComment[];
}

export interface TemplateTree extends Markup {
  readonly expression: babel.TaggedTemplateExpression;
  readonly interpolations: readonly Code[];
}

/** A TypeScript or JavaScript module. Its templates are parsed once the analysis knows which tags are `html`. */
export interface ModuleTree {
  readonly source: SourceFile;
  readonly program: babel.Program;
}

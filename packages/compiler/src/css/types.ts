import type { SourceFile } from "../source-file.ts";

/** The CSS of one `<style>` element or `scopedCss()` file. */
export interface CssBlock {
  readonly css: string;
  readonly global: boolean;
  /** The file that diagnostics point into, and the offset of the block in it. */
  readonly source: SourceFile;
  readonly start: number;
  /** `css` is a preprocessor's output, so its offsets are not those of the file. */
  readonly processed: boolean;
}

/** What the scoper needs to know about the file's markup. */
export interface ScopeOptions {
  /** The scope class: `tidos-<hash>`. */
  readonly className: string;
  readonly cssLayer?: string | undefined;
  /** The file may pass a `class` prop to a component. */
  readonly passesClass: boolean;
  /** The file writes `<html>` or `<body>`, which then get its scope class like its other elements. */
  readonly writesShell: boolean;
  /** The source text of the file's `style` attributes, which may refer to its keyframes. */
  readonly styleAttributes: readonly string[];
}

export interface ScopedCss {
  /** One for each block: minified, and safe to put between `<style>` and `</style>`. */
  readonly css: string[];
  /** The lower-case tag names of the elements that need the scope class. `*` stands for all. */
  readonly tags: ReadonlySet<string>;
  /** The class for the file's outermost elements, if a selector uses it. */
  readonly rootClass: string | undefined;
  /** The class to add to a `class` prop, if a selector uses it. */
  readonly passedClass: string | undefined;
}

import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { SourceFile } from "../source-file.ts";

export type CssMap = EncodedSourceMap;

/** CSS that can say where each of its rules and declarations was written. */
export interface MappedCss {
  readonly css: string;
  map(): CssMap;
}

/** The CSS of one `<style>` element or `scopedCss()` file. */
export interface CssBlock {
  readonly css: string;
  readonly global: boolean;
  /** The file that diagnostics point into, and the offset of the block in it. */
  readonly source: SourceFile;
  readonly start: number;
  /** Leads from `css` to the files that it was made of. Without one, `css` is what the file has at `start`. */
  readonly map?: CssMap | undefined;
  /** What a map may show of the file, if not all of it. */
  readonly publicText?: (() => string) | undefined;
  /** The block's text in the file, unless that is in another language, such as Sass. */
  readonly written?: string | undefined;
}

/** What the scoper needs to know about the file's markup. */
export interface ScopeOptions {
  /** The scope class: `tidos-<hash>`. */
  readonly className: string;
  readonly cssLayer?: string | undefined;
  /** The file may pass a `class` prop to a component. */
  readonly passesClass: boolean;
  /** The file writes `<html>` or `<body>`, which then get its scope class like its other elements. */
  readonly writesHtmlOrBody: boolean;
  /** The file's `style` attributes and unscoped `<style>` elements, which may refer to its keyframes. */
  readonly inlineCss: readonly string[];
  /** Strings that may reach a `style` attribute through a spread. */
  readonly possibleCss: readonly string[];
  /** Whether the file may write an element with this lower-case name. */
  hasTag(name: string): boolean;
}

/** The result for one `CssBlock`. */
export interface ScopedBlock extends MappedCss {
  /** Minified, and safe to put between `<style>` and `</style>`. */
  readonly css: string;
  /** It can affect a page on which no element has the file's classes, as a rule for `body` or a `@font-face` does. */
  readonly isPageWide: boolean;
  /** It ranks cascade layers: with a statement such as `@layer base, ui;`, or by having blocks for several. */
  readonly hasLayerOrder: boolean;
  /** Its `@layer` statements, as CSS that can be sent ahead of all styles. Empty if it has none. */
  readonly layerStatements: string;
  readonly warnings: readonly Diagnostic[];
}

export interface ScopedCss {
  readonly blocks: readonly ScopedBlock[];
  /** The warnings of all the blocks. */
  readonly warnings: readonly Diagnostic[];
  /** The lower-case tag names of the elements that need the scope class. `*` stands for all. */
  readonly tags: ReadonlySet<string>;
  /** Which of `<html>` and `<body>` need `raisedClass`. */
  readonly raisedTags: ReadonlySet<string>;
  /** The class for the file's outermost elements, if a selector uses it. */
  readonly rootClass: string | undefined;
  /** The class to add to a `class` prop, if a selector uses it. */
  readonly passedClass: string | undefined;
}

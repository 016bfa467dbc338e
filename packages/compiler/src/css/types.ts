import type { SourceFile } from "../source-file.ts";

export interface CssBlock {
  css: string;
  global: boolean;
  /** The file to blame, and where the block starts in it. */
  source: SourceFile;
  start: number;
  /** True if a preprocessor made `css`, so that its offsets say nothing about the file. */
  processed: boolean;
}

/** What a file's markup does that its CSS has to allow for. */
export interface ScopeOptions {
  /** `tidos-<hash>` */
  className: string;
  cssLayer?: string | undefined;
  /** The file may pass a `class` prop to a component. */
  passesClass: boolean;
  /** The file writes `<html>` or `<body>`, which then carry its class like its other elements. */
  writesShell: boolean;
  /** The source text of the file's `style` attributes, which may name its keyframes. */
  styleAttributes: string[];
}

export interface ScopedCss {
  /** One for each block: minified, and safe to put between `<style>` and `</style>`. */
  css: string[];
  /** The lower-case tag names that some selector could match. `*` stands for all. */
  tags: Set<string>;
  /** The marker for the file's outermost elements, if a selector needs it. */
  rootClass: string | undefined;
  /** The marker to add to a `class` prop, if a selector needs it. */
  passedClass: string | undefined;
}

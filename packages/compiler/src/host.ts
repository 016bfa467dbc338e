// What the compiler and a bundler plugin tell each other, between the front end and the back end.
import type { StyleSource } from "#runtime/facts";
import type { CssMap, ScopedBlock } from "./css/types.ts";
import type { Span } from "./nodes.ts";
import type { SourceFile } from "./source-file.ts";

/** A component's `<style>`. The span is that of its text. */
export interface StyleBlock extends Span {
  text: string;
  lang: string | undefined;
  media: string | undefined;
  global: boolean;
}

/** A file path in the source, and its span. */
export interface FileReference extends Span {
  /** Relative to the source file. In markup: entities and `%20` are decoded, and `?query` and `#hash` are left off. */
  path: string;
}

/** A literal `./` or `../` URL in an attribute that loads a file. */
export interface AssetReference extends FileReference {
  /**
   * `script` is `<script type="module" src>`, `stylesheet` is `<link rel="stylesheet" href>`, and
   * `script-preload` is a `<link>` that fetches a script ahead of its use.
   */
  kind: "script" | "script-preload" | "stylesheet" | "file";
  /** An image's `?w=800`, which is then the host's to keep or to act on. Any other query stays in the markup. */
  query?: string;
  /** Set for a component's own script, which is no file and has an empty `path`. */
  script?: InlineScript;
}

/** A `<script type="module" lang="ts">`. The span is that of its text. */
export interface InlineScript extends Span {
  /** Counts the file's own scripts from 0. */
  index: number;
  text: string;
  /** The attribute on the elements that its default export is called for, if it has one. */
  marker: string | undefined;
  scopeClass: string;
}

/** The argument of a `scopedCss()` call. */
export interface StylesheetReference extends FileReference {
  call: Span;
}

/** A use of `i18n` in a component. */
export interface TranslationUse extends Span {
  /** The key, if it is a literal. The span is then the literal's. */
  key: string | undefined;
  /** The names of the arguments, if all of them are written out. */
  argumentNames: string[] | undefined;
}

/** The styles, files and messages that a source needs its host to supply. */
export interface Dependencies {
  readonly source: SourceFile;
  readonly styles: readonly StyleBlock[];
  readonly stylesheets: readonly StylesheetReference[];
  readonly assets: readonly AssetReference[];
  /** Literal URLs in the same attributes that start with one `/`. They stay as written. */
  readonly rootUrls: readonly FileReference[];
  /** Relative URLs in `style` attributes, unscoped `<style>` elements and props. They stay as written too. */
  readonly unbuiltUrls: readonly FileReference[];
  readonly translations: readonly TranslationUse[];
}

/** Plain CSS that the host made of a block. Its map leads to places in whole files. */
export interface ProcessedCss {
  css: string;
  map?: CssMap;
}

export interface Host {
  /** What to use in place of the text of each of `styles`, unless that needed no change. */
  css?: (ProcessedCss | undefined)[];
  /** The text of a block's `<style>` element, if that is more than its CSS. */
  inlineCss?: ((block: ScopedBlock) => Pick<StyleSource, "css" | "mapComment">) | undefined;
  /** Names a module whose default export is the asset's URL. Without this, URLs stay as written. */
  importAsset?(asset: AssetReference): string;
  /** Leaves a component's own scripts out, as a host without `importAsset` does. */
  omitsOwnScripts?: boolean | undefined;
  /** Names a module whose default export is `style({ id: className, css })`, made with `tidos/internal`. */
  importStylesheet?(stylesheet: FileReference): string;
  /** In dev: a module whose default export is made by `createLocator()`, and the number that names this file to it. */
  locator?: { module: string; file: number } | undefined;
  /** Modules to import for their effects. */
  imports?: string[];
  /** Gives a component's module as TypeScript, for a host that compiles it with the project's own settings. */
  keepTypes?: boolean | undefined;
  /** With `false` the map is empty, which saves a tenth of the time. */
  sourceMap?: boolean | undefined;
}

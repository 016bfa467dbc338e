import { createFilter } from "@rollup/pluginutils";
import type { PluginContext, SourceDescription } from "rollup";
import type {
  Analysis,
  AssetReference,
  Dependencies,
  Diagnostic,
  FileReference,
  Host,
  LinkedFiles,
  ProcessedCss,
  SourceFile,
  SourceMap,
  StyleBlock,
} from "#compiler";
import { Translations } from "./translations.ts";
import { checkOptions, type Options } from "../shared/options.ts";
import { ScopeIds } from "./scope-ids.ts";

/** The CSS that a module was last compiled to. HMR compares two of these to see what an edit changed. */
export interface CompiledStyles {
  className: string;
  /** The text of each of its `<style>` elements. */
  css: string[];
  /** Changes when other elements get its classes, or its `<style>` elements differ in more than their text. */
  shape: string;
  /** Its `@layer a, b;` statements, which a page may repeat in an element of their own. */
  layerStatements?: string;
  /** With linked styles: the classes for which the loader links its page-wide blocks. */
  loaderClasses?: string[];
  /** For a component: its source, with the styles and assets that it refers to. */
  dependencies?: Dependencies;
}

/** The text of a `<style>` in a whole document. */
export function styleText({ css, mapComment = "" }: { css: string; mapComment?: string | undefined }): string {
  return css + mapComment;
}

/** The points at which Vite extends the core plugins. Rollup and Node set no hook. */
export interface BundlerHooks {
  /** For messages. */
  name?: "Rollup" | "Node";
  /** Turns a path into what an import must say to name it. For a bundler, that is the path itself. */
  specifierOf?(path: string): string;
  /** Throws if the module may not be loaded in this environment, such as a component in browser code. */
  assertLoadable?(context: PluginContext, id: string): void;
  /** Runs preprocessors and PostCSS on a `<style>` block. Gives nothing if they leave it as it is. */
  processCss?(
    context: PluginContext,
    source: SourceFile,
    block: StyleBlock,
    index: number,
  ): Promise<ProcessedCss | undefined>;
  /** Adds a source map to the text of each `<style>`, or lowers it. */
  inlineCss?(context: PluginContext): Host["inlineCss"];
  /** Returns the specifier of a module whose default export is the asset's URL. */
  importAsset?(context: PluginContext, source: SourceFile, asset: AssetReference): string;
  omitsOwnScripts?(context: PluginContext): boolean;
  /** Gives a warning if a URL that starts with `/` would exist only in dev. */
  checkRootUrl?(context: PluginContext, source: SourceFile, url: FileReference): Diagnostic | undefined;
  /** Compiles a component that has decorators or `using` as the bundler does the project's other TypeScript. */
  compileTypeScript?(
    context: PluginContext,
    filename: string,
    module: { code: string; map: SourceMap },
  ): Promise<SourceDescription>;
  /** In dev, makes compiled code record where its markup comes from. */
  locator?(context: PluginContext, analysis: Analysis): Host["locator"];
  needsSourceMaps?(context: PluginContext): boolean;
  /** If styles are linked in this environment, returns the specifier of a module for each compiled one to import. */
  linkedSetup?(context: PluginContext): string | undefined;
  onLinked?(context: PluginContext, id: string, files: LinkedFiles): void;
  onCompiled?(context: PluginContext, id: string, styles: CompiledStyles): void;
  onError?(context: PluginContext, id: string, error: unknown): void;
}

/** The state shared by the plugins that one `tidos()` call returns. */
export class PluginState {
  readonly options: Options;
  readonly bundler: BundlerHooks;
  root!: string;
  scopeIds!: ScopeIds;
  translations!: Translations;
  /** Applies the `include` and `exclude` options. */
  includes!: (file: string) => boolean;

  constructor(options: Options, bundler: BundlerHooks = {}) {
    checkOptions(options);
    this.options = options;
    this.bundler = bundler;
    this.setRoot(process.cwd());
  }

  /** Vite knows its root only once the config is resolved. */
  setRoot(root: string): void {
    const { include, exclude } = this.options;
    this.root = root;
    this.scopeIds = new ScopeIds(root);
    this.translations = new Translations(root, this.options.i18n);
    this.includes = include || exclude ? createFilter(include, exclude, { resolve: root }) : () => true;
  }
}

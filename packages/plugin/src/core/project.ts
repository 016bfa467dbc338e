import { createFilter } from "@rollup/pluginutils";
import type { PluginContext } from "rollup";
import type { AssetReference, FileReference, Needs, SourceFile, StyleBlock } from "#compiler";
import { Translations } from "../i18n/translations.ts";
import { checkOptions, type Options } from "../options.ts";
import { Scopes } from "./scopes.ts";

/** What a module that holds CSS was last compiled to. */
export interface CompiledStyles {
  className: string;
  /** The text of each of its `<style>` elements. */
  css: string[];
  /** Changes when other elements get its classes, or its `<style>` elements differ in more than their text. */
  shape: string;
  /** For a component: what it was compiled from. */
  needs?: Needs;
}

/** What Vite adds to the core. Under Rollup there is none of it. */
export interface Bundler {
  /** Throws if the module may not be loaded here. */
  admit?(context: PluginContext, id: string): void;
  /** Gives the plain CSS of one of a file's blocks. */
  processCss?(context: PluginContext, source: SourceFile, block: StyleBlock, index: number): Promise<string> | string;
  importAsset?(context: PluginContext, source: SourceFile, asset: AssetReference): string;
  checkRootUrl?(context: PluginContext, source: SourceFile, url: FileReference): void;
  needsSourceMaps?(context: PluginContext): boolean;
  onCompiled?(context: PluginContext, id: string, styles: CompiledStyles): void;
  onError?(context: PluginContext, id: string, error: unknown): void;
}

/** What the plugins of one `tidos()` call share. */
export class Project {
  readonly options: Options;
  readonly bundler: Bundler;
  scopes!: Scopes;
  translations!: Translations;
  includes!: (file: string) => boolean;

  constructor(options: Options, bundler: Bundler = {}) {
    checkOptions(options);
    this.options = options;
    this.bundler = bundler;
    this.setRoot(process.cwd());
  }

  setRoot(root: string): void {
    const { include, exclude } = this.options;
    this.scopes = new Scopes(root);
    this.translations = new Translations(root, this.options.i18n);
    this.includes = include || exclude ? createFilter(include, exclude, { resolve: root }) : () => true;
  }
}

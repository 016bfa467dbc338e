import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Dependencies } from "../host.ts";
import type { Names } from "../names/index.ts";
import type { SlotBlock } from "../nodes.ts";
import type { TemplateTree } from "../parse/trees.ts";
import type { SourceFile } from "../source-file.ts";
import type { Analysis, CodeSummary, MarkupSummary } from "./analysis.ts";
import type { HtmlTag } from "./html-tag.ts";

type Writable<Result> = { -readonly [Key in keyof Result]: WritableCollection<Result[Key]> };

type WritableCollection<Value> = Value extends readonly (infer Item)[]
  ? Item[]
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Item>
    : Value extends ReadonlySet<infer Item>
      ? Set<Item>
      : Value;

/** Gathers the analysis while the tree is walked. It never leaves this folder: later phases get `finish()`'s result. */
export class Collector {
  readonly source: SourceFile;
  readonly isXml: boolean;
  readonly htmlTag: HtmlTag;
  readonly names: Names;
  /** The names from other frameworks that have had their warning. */
  readonly foreignNames: Set<string> = new Set();
  /** The named slots that stand where a component takes them. */
  readonly passedSlots: Set<SlotBlock> = new Set();
  readonly templates: TemplateTree[] = [];
  readonly warnings: Diagnostic[] = [];

  readonly dependencies: Writable<Omit<Dependencies, "source">> = {
    styles: [],
    stylesheets: [],
    assets: [],
    rootUrls: [],
    unbuiltUrls: [],
    translations: [],
  };

  readonly code: Writable<CodeSummary> = { needsLowering: false, strings: [], codeLiterals: [], synthetic: [] };

  readonly markup: Writable<MarkupSummary> = {
    styleElements: new Map(),
    assetAttributes: new Map(),
    inlineCss: [],
    hasDynamicStyle: false,
    hasSpread: false,
    passesClass: false,
    hasDoctype: false,
    writesHtml: false,
    writesHtmlOrBody: false,
    defersMarkup: false,
    hasAwaitBlock: false,
  };

  constructor(source: SourceFile, isXml: boolean, names: Names, htmlTag: HtmlTag) {
    this.source = source;
    this.isXml = isXml;
    this.names = names;
    this.htmlTag = htmlTag;
  }

  finish(className: string, cssLayer: string | undefined): Analysis {
    const { source, isXml, names, code, markup, templates, warnings } = this;
    return { source, isXml, className, cssLayer, names, code, markup, templates, warnings, ...this.dependencies };
  }
}

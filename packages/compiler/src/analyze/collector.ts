import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Dependencies } from "../host.ts";
import type { Names } from "../names/index.ts";
import type { SlotBlock } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import type { Analysis, CodeSummary, MarkupSummary } from "./analysis.ts";
import type { HtmlTag } from "./html-tag.ts";
import type { RenderUnit, UnitSummary } from "./units.ts";

type Writable<Result> = { -readonly [Key in keyof Result]: WritableCollection<Result[Key]> };

type WritableCollection<Value> = Value extends readonly (infer Item)[]
  ? Item[]
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Item>
    : Value extends ReadonlySet<infer Item>
      ? Set<Item>
      : Value;

type Unsummarized<Unit> = Unit extends unknown ? Omit<Unit, keyof UnitSummary> : never;

const emptySummary = (): Writable<UnitSummary> => ({ builtIns: new Set(), defersMarkup: false });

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
  readonly units: RenderUnit[] = [];
  /** The summary of the innermost unit around what is being analyzed. */
  unit: Writable<UnitSummary> = emptySummary();
  readonly warnings: Diagnostic[] = [];
  /** Spares most files a second walk of their tree. */
  hasOwnScript = false;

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
    ownScripts: [],
    inlineCss: [],
    hasDynamicStyle: false,
    hasSpread: false,
    passesClass: false,
    hasDoctype: false,
    writesHtml: false,
    writesHtmlOrBody: false,
  };

  constructor(source: SourceFile, isXml: boolean, names: Names, htmlTag: HtmlTag) {
    this.source = source;
    this.isXml = isXml;
    this.names = names;
    this.htmlTag = htmlTag;
  }

  /** Adds a unit, with the summary of what `analyze` finds. */
  addUnit(unit: Unsummarized<RenderUnit>, analyze: () => void): void {
    const outer = this.unit;
    const added = Object.assign(emptySummary(), unit);
    this.units.push(added);
    this.unit = added;
    analyze();
    this.unit = outer;
    // A snippet of the module is no part of the render around it.
    if (added.kind === "snippet" && added.scope === "module") return;
    for (const name of added.builtIns) outer.builtIns.add(name);
    outer.defersMarkup ||= added.defersMarkup;
  }

  finish(className: string, cssLayer: string | undefined): Analysis {
    const { source, isXml, names, code, markup, units, warnings } = this;
    const trees = units.flatMap((unit) => ("tree" in unit ? unit.tree : []));
    return { source, isXml, className, cssLayer, names, code, markup, trees, units, warnings, ...this.dependencies };
  }
}

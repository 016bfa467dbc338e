// The result of the analyze phase.
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Dependencies } from "../host.ts";
import type { Script } from "../names/frontmatter.ts";
import type { Names } from "../names/index.ts";
import type { Element, NamedAttribute } from "../nodes.ts";
import type { ComponentTree, TemplateTree } from "../parse/trees.ts";
import type { ParsedSvg } from "../svg/index.ts";
import type { FoundLiteral } from "./code-literals.ts";
import type { OwnScript } from "./own-scripts.ts";
import type { RenderUnit } from "./units.ts";

/** What is known about a component, or about the `html` templates in a module. */
export interface Analysis extends Dependencies {
  /** Set for an SVG file. */
  readonly svg?: Omit<ParsedSvg, "tree">;
  readonly isXml: boolean;
  /** The file's scoping class, `tidos-<hash>`. */
  readonly className: string;
  readonly cssLayer: string | undefined;
  readonly names: Names;
  readonly code: CodeSummary;
  readonly markup: MarkupSummary;
  /** What was parsed as markup: a component's own, and then each `html` template. */
  readonly trees: readonly (ComponentTree | TemplateTree)[];
  /** Each comes before those that stand in it, and otherwise they are in source order. */
  readonly units: readonly RenderUnit[];
  readonly warnings: readonly Diagnostic[];
}

export interface ComponentAnalysis extends Analysis {
  readonly tree: ComponentTree;
  readonly script: Script;
}

/** Sums up the file's TypeScript, in the frontmatter and in markup. */
export interface CodeSummary {
  /** Whether it has decorators or `using`, which the project's TypeScript settings say how to compile. */
  readonly needsLowering: boolean;
  /** The string literals, from which a `style` attribute may get an animation's name. */
  readonly strings: readonly string[];
  /** Those of them that are code for htmx or Alpine, which the guards let pass. */
  readonly codeLiterals: readonly FoundLiteral[];
  /** The expressions that the `transformBlock` option returned. */
  readonly synthetic: readonly string[];
}

/** An attribute's value, split at the URLs of assets. A number is an index into `assets`. */
export type AssetParts = (string | number)[];

/** Sums up the file's markup, its templates included. */
export interface MarkupSummary {
  /** For each `<style>` that is hoisted to the head, its index in `styles`. */
  readonly styleElements: ReadonlyMap<Element, number>;
  readonly assetAttributes: ReadonlyMap<NamedAttribute, AssetParts>;
  readonly ownScripts: readonly OwnScript[];
  /** The source text of each `style` attribute, and of each `<style>` that is ordinary HTML. */
  readonly inlineCss: readonly string[];
  /** Whether some `style` attribute is computed at render time. */
  readonly hasDynamicStyle: boolean;
  readonly hasSpread: boolean;
  /** Whether some component may be given a `class` prop. */
  readonly passesClass: boolean;
  readonly hasDoctype: boolean;
  readonly writesHtml: boolean;
  readonly writesHtmlOrBody: boolean;
}

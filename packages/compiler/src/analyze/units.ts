// A file is a list of render units: the pieces of its markup that can be rendered without the rest.
import type { ResolvedSnippet } from "../names/snippets.ts";
import type { FragmentBlock, SnippetBlock } from "../nodes.ts";
import type { ComponentTree, TemplateTree } from "../parse/trees.ts";

/** What the analysis finds in a unit, and in the units that stand inside it. */
export interface UnitSummary {
  /** The built-in names, such as `page`, that its code uses. A template's values count for the unit around it. */
  readonly builtIns: ReadonlySet<string>;
  /** Whether some of its markup may run after it has returned, or never, as a slot or a `{:then}` does. */
  readonly defersMarkup: boolean;
}

/** The frontmatter and the markup of a `.tidos` file. */
export interface ComponentUnit extends UnitSummary {
  readonly kind: "component";
  readonly tree: ComponentTree;
}

/** An `html` template. */
export interface TemplateUnit extends UnitSummary {
  readonly kind: "template";
  readonly tree: TemplateTree;
}

/** A `{#fragment}`, as the `only` option renders it. */
export interface NamedFragmentUnit extends UnitSummary {
  readonly kind: "named fragment";
  readonly block: FragmentBlock;
}

export interface SnippetUnit extends UnitSummary {
  readonly kind: "snippet";
  readonly block: SnippetBlock;
  readonly scope: ResolvedSnippet["scope"];
}

export type RenderUnit = ComponentUnit | TemplateUnit | NamedFragmentUnit | SnippetUnit;

export function unitsOfKind<Unit extends RenderUnit, Kind extends RenderUnit["kind"]>(
  units: readonly Unit[],
  kind: Kind,
): Extract<Unit, { kind: Kind }>[] {
  return units.filter((unit): unit is Extract<Unit, { kind: Kind }> => unit.kind === kind);
}

import { nestedTooDeep } from "../errors.ts";

/** Far more than a page needs, and few enough that a component which always renders itself does not fill the memory. */
const deepestScope = 100_000;

/**
 * A stretch of a render whose code runs in a fixed order: the page's start, a promise's value, or a part of a block. It
 * is known by its place among its parent's, which timing does not change.
 */
export class Scope {
  readonly parent: Scope | undefined;
  /** A number, or the name of a `{#fragment}`. */
  readonly step: number | string;
  readonly depth: number;
  childCount = 0;
  idCount = 0;
  fragmentCounts: Map<string, number> | undefined = undefined;
  /** The steps from the root, once an id has needed them. */
  path: string | undefined = undefined;
  /** The start of the nearest component of which only some fragments render. */
  chosenFrom: Scope | undefined;
  /** Set on such a start until its markup begins. The ids that are taken meanwhile are those of the whole page. */
  isInFrontmatter = false;

  constructor(parent: Scope | undefined, step: number | string, depth: number = parent?.depth ?? 0) {
    this.parent = parent;
    this.step = step;
    this.depth = depth;
    this.chosenFrom = parent?.chosenFrom;
  }
}

/** The scope for the next thing in `parent` that runs later. */
export function childScope(parent: Scope): Scope {
  if (parent.depth >= deepestScope) throw nestedTooDeep(deepestScope);
  return new Scope(parent, parent.childCount++, parent.depth + 1);
}

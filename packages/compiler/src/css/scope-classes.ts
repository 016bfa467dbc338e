import type { ScopeOptions } from "./types.ts";

/** Hands out the class selectors that scope a file's CSS, and records which elements therefore need each class. */
export class ScopeClasses {
  readonly tags: Set<string> = new Set();
  /** Which of `<html>` and `<body>` need `raisedClass`. */
  readonly raisedTags: Set<string> = new Set();
  rootClass: string | undefined;
  passedClass: string | undefined;
  readonly passesClass: boolean;
  readonly #className: string;
  readonly #writesHtmlOrBody: boolean;

  constructor({ className, passesClass, writesHtmlOrBody }: ScopeOptions) {
    this.#writesHtmlOrBody = writesHtmlOrBody;
    this.#className = className;
    this.passesClass = passesClass;
  }

  /** Selects the file's elements that have one of `tags`. */
  local(tags: readonly string[]): string {
    for (const tag of tags) this.tags.add(tag);
    return `.${this.#className}`;
  }

  /** Selects the file's outermost elements. */
  outermost(): string {
    this.rootClass = `${this.#className}-root`;
    return `.${this.rootClass}`;
  }

  /** Selects the elements on which a child component has put a `class` prop from this file. */
  passed(): string {
    this.passedClass = `${this.#className}-passed`;
    return `.${this.passedClass}`;
  }

  /** Gives these of `<html>` and `<body>` the class `raisedClass`, if the file writes them. */
  raise(tags: readonly string[]): void {
    if (this.#writesHtmlOrBody) for (const tag of tags) this.raisedTags.add(tag);
  }

  /** Matches every element, with +0-1-0 specificity. */
  get specificityOnly(): string {
    return `:is(*,.${this.#className})`;
  }
}

/** Marks an `<html>` or `<body>` for which a layout has scoped rules. There, each file's rules for it gain +0-1-0. */
export const raisedClass = "tidos-top";

/**
 * Matches every element, with +0-0-8 specificity: more type selectors than a child's rule has, and less than a class.
 * So a rule for a passed class never ties with one of the child's, and the order of their stylesheets cannot matter.
 */
export const tieBreaker = ":not(_>_>_>_>_>_>_>_)";

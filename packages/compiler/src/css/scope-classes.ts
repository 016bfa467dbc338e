import type { ScopeOptions } from "./types.ts";

/** Hands out the class selectors that scope a file's CSS, and records which elements therefore need each class. */
export class ScopeClasses {
  readonly tags: Set<string> = new Set();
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

  /** Gives `<html>` and `<body>` the class if the file writes them, so that `anyScopeClass` matches them. */
  claimDocument(): void {
    if (this.#writesHtmlOrBody) this.local(["html", "body"]);
  }

  /** Matches every element, with +0-1-0 specificity. */
  get specificityOnly(): string {
    return `:is(*,.${this.#className})`;
  }
}

/** Matches an element that has some file's scope class, with +0-1-0 specificity. */
export const anyScopeClass = "[class*=tidos-]";

/**
 * Matches every element, with +0-0-8 specificity: more type selectors than a child's rule has, and less than a class.
 * So a rule for a passed class never ties with one of the child's, and the order of their stylesheets cannot matter.
 */
export const tieBreaker = ":not(_>_>_>_>_>_>_>_)";

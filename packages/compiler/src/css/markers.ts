import type { ScopeOptions } from "./types.ts";

/** The classes that a file's selectors ask for, and a record of which elements have to carry them. */
export class Markers {
  readonly tags: Set<string> = new Set();
  rootClass: string | undefined;
  passedClass: string | undefined;
  /** How often a marker was asked for. */
  uses = 0;
  readonly passesClass: boolean;
  readonly #className: string;

  constructor({ className, passesClass }: ScopeOptions) {
    this.#className = className;
    this.passesClass = passesClass;
  }

  own(tags: string[]): string {
    this.uses++;
    for (const tag of tags) this.tags.add(tag);
    return `.${this.#className}`;
  }

  root(): string {
    this.uses++;
    return `.${(this.rootClass = `${this.#className}-root`)}`;
  }

  passed(): string {
    return `.${(this.passedClass = `${this.#className}-passed`)}`;
  }

  /** Adds the specificity of a class, and matches every element. */
  get weight(): string {
    return `:is(*,.${this.#className})`;
  }
}

/**
 * Matches every element and adds the specificity of eight element names: more than a child's selector has, and less
 * than a class. So a rule for a passed class never ties with one of the child's, and their order cannot matter.
 */
export const tieBreaker = ":not(_>_>_>_>_>_>_>_)";

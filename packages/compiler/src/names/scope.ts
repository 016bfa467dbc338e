/** One declared name. Two references mean the same variable if they resolve to the same object. */
export interface Declaration {
  /** `module` and `render` are the frontmatter's top level. Functions and other blocks declare `local` names. */
  readonly level: "module" | "render" | "snippet" | "local";
  /** Its position among the declarations of its scope. */
  readonly index: number;
}

/** The names that are visible at one point of the code. A scope never changes what it sees. */
export class NameScope {
  readonly #parent: NameScope | undefined;
  readonly #declarations: Map<string, Declaration>;
  /** How many of the declarations are visible. `extend()` adds to the same map, so that it need not copy it. */
  readonly #size: number;

  constructor(
    parent: NameScope | undefined,
    names: Iterable<string>,
    level: Declaration["level"] = "local",
    declarations: Map<string, Declaration> = new Map(),
  ) {
    for (const name of names) if (!declarations.has(name)) declarations.set(name, { level, index: declarations.size });
    this.#parent = parent;
    this.#declarations = declarations;
    this.#size = declarations.size;
  }

  /** The same block, after a declaration of `names`. Call it only on the latest scope of a block. */
  extend(names: Iterable<string>): NameScope {
    return new NameScope(this.#parent, names, "local", this.#declarations);
  }

  /** Whether this block itself declares `name`. */
  declares(name: string): boolean {
    return (this.#declarations.get(name)?.index ?? Infinity) < this.#size;
  }

  find(name: string): Declaration | undefined {
    return this.declares(name) ? this.#declarations.get(name) : this.#parent?.find(name);
  }
}

/** The names that one block declares. */
export class NameScope {
  readonly names: Set<string>;
  readonly parent: NameScope | undefined;

  constructor(parent: NameScope | undefined, names: Iterable<string> = []) {
    this.parent = parent;
    this.names = new Set(names);
  }

  /** The scope that declares `name`. */
  find(name: string): NameScope | undefined {
    return this.names.has(name) ? this : this.parent?.find(name);
  }
}

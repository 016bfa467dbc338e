// What an element's attributes tell for certain.
import type { Element, NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";

/** Stands for a value that only a render, or a script in the browser, can tell. */
export const unknown: unique symbol = Symbol("unknown");

/** How Alpine, Vue and Datastar bind one attribute: `:alt`, `x-bind:alt`, `data-attr:alt`. */
const bindsOne = /^(?:(?:data-)?[xv]-bind|data-attr)?:([\w-]+)|^data-attr-([\w-]+)/;
const bindsAny = /^(?:(?:data-)?[xv]-bind|data-attr|data-l10n-id|data-i18n)$/;
const setsContent = /^(?:(?:data-)?[xv]-(?:text|html)|data-text|data-bind|hx-trigger|sse-swap)$/;

export class KnownValues {
  /** The written attributes, by the name in lower case. */
  readonly written: Map<string, NamedAttribute> = new Map();
  /** Whether a spread or a library may add any attribute. */
  readonly isOpen: boolean = false;
  /** Whether a library in the browser fills the element. */
  readonly getsContent: boolean = false;
  /** The attributes that a library in the browser sets. */
  #bound: Set<string> | undefined;

  constructor({ attributes }: Element) {
    for (const attribute of attributes) {
      if (attribute.type !== "Attribute") {
        this.isOpen = true;
        continue;
      }
      const name = attribute.name.toLowerCase();
      this.written.set(name, attribute);
      // `is` makes it a custom element. The names of libraries all have punctuation, which few others do.
      if (name === "is") this.isOpen = true;
      if (!name.includes("-") && !name.includes(":")) continue;
      const bound = bindsOne.exec(name);
      if (bound) (this.#bound ??= new Set()).add(bound[1] ?? bound[2]!);
      else if (bindsAny.test(name)) this.isOpen = true;
      else if (setsContent.test(name)) this.getsContent = true;
    }
  }

  /** The attribute's text without the space around it, or `undefined` if it is sure to be absent. */
  get(name: string): string | typeof unknown | undefined {
    if (this.isOpen || this.#bound?.has(name)) return unknown;
    const attribute = this.written.get(name);
    return attribute && (literalText(attribute)?.trim() ?? unknown);
  }

  /** Whether the attribute may be there, with some text in it. */
  mayHave(name: string): boolean {
    return Boolean(this.get(name));
  }

  /** Whether the attribute may have one of these values, which are in lower case. */
  mayBe(name: string, ...keywords: string[]): boolean {
    const value = this.get(name);
    return value === unknown || (value !== undefined && keywords.includes(value.toLowerCase()));
  }
}

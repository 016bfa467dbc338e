// Makes a file's ids private by prefixing them, and every reference to them. A reference to an id that the file lacks
// stays, so that it can name a gradient or a label of the page's.
import { findUrls } from "../css/index.ts";
import { names } from "../html/names.ts";
import { localName } from "./scripts.ts";
import type { XmlElement } from "./xml.ts";

/** Their value is a list of ids, separated by spaces. HTML's can stand in a `<foreignObject>`. */
const idLists = names(
  `id aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto aria-labelledby
  aria-owns commandfor for form headers itemref list popovertarget`,
);

/** The values that an animation gives its attribute, which may be an `href`. */
const animationValues = names("from to by values");

export class PrivateIds {
  readonly ofRoot: string | undefined;
  readonly prefix: string;
  readonly #ids = new Set<string>();
  readonly #className: string;
  /** For each attribute's name, its values that hold an id, and what each has become. */
  readonly #changed = new Map<string, Map<string, string>>();

  constructor(root: XmlElement, className: string) {
    // No hyphen, because `begin="a-b.end"` reads as an offset.
    this.prefix = `${className.replace("-", "_")}_`;
    this.#className = className;
    this.ofRoot = idOf(root);
    this.#collect(root);
  }

  get isEmpty(): boolean {
    return this.#ids.size === 0;
  }

  /** The name of a custom property that is private to the file. It lacks the prefix, so each copy has the same. */
  propertyName(index: number): string {
    return `--${this.#className}-${index}`;
  }

  /** Among those that `inAttribute()` has been given. */
  changedValues(name: string): ReadonlyMap<string, string> {
    return this.#changed.get(name) ?? new Map();
  }

  /** What to put before a reference to `id`. */
  prefixFor(id: string): string {
    return this.#ids.has(id) ? this.prefix : "";
  }

  /** `name` is in lower case. `animatesHref`: the element is an animation of another's `href`. */
  inAttribute(name: string, value: string, animatesHref: boolean): string {
    const rewritten = this.rewrite(name, value, animatesHref);
    const local = localName(name);
    if (rewritten !== value) this.#changed.set(local, (this.#changed.get(local) ?? new Map()).set(value, rewritten));
    return rewritten;
  }

  /** As `inAttribute()`, for a value that the file need not have. */
  rewrite(name: string, value: string, animatesHref: boolean): string {
    if (name === "id") return this.prefixFor(value) + value;
    if (idLists.has(name)) return value.replace(/\S+/g, (id) => this.prefixFor(id) + id);
    if (name === "href" || name === "xlink:href") return this.inUrl(value);
    if (animatesHref && animationValues.has(name)) return value.replace(/[^;]+/g, (url) => this.inUrl(url));
    if (name === "begin" || name === "end") return value.replace(/[^;\s][^;]*/g, (time) => this.#inTimeValue(time));
    return this.inCss(value);
  }

  /** Rewrites each `url(#id)`. */
  inCss(css: string): string {
    if (!css.includes("#")) return css;
    let result = "";
    let copied = 0;
    for (const { url, start } of findUrls(css)) {
      result += css.slice(copied, start) + this.inUrl(url);
      copied = start + url.length;
    }
    return result + css.slice(copied);
  }

  /** Rewrites `#id`, and SVG 1.1's `#xpointer(id('id'))`, which browsers no longer read, to the first form. */
  inUrl(url: string): string {
    const fragment = /^\s*#(?:xpointer\(id\(["']?([^"')]+)["']?\)\)|(.*\S))\s*$/s.exec(url);
    const id = fragment?.[1] ?? fragment?.[2];
    const prefix = id && (this.prefixFor(id) || this.prefixFor(decodePercent(id)));
    return prefix ? `#${prefix}${id}` : url;
  }

  /** SMIL names another element before a dot: `a.end+1s`, `a.click`. A dot or a hyphen in the id is escaped. */
  #inTimeValue(time: string): string {
    const id = /^(?:\\.|[^\\.])+(?=\.\D)/.exec(time)?.[0];
    return id ? this.prefixFor(id.replace(/\\(.)/g, "$1")) + time : time;
  }

  #collect(element: XmlElement): void {
    const id = idOf(element);
    if (id) this.#ids.add(id);
    for (const child of element.children) if (child.type === "element") this.#collect(child);
  }
}

function idOf({ attributes }: XmlElement): string | undefined {
  return attributes.find(({ name }) => name === "id")?.value;
}

export function decodePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // As in a browser, a "%" that starts no escape is itself.
    return text;
  }
}

/** Whether an id in a rendered page is one that was made private. */
export function isPrivateId(id: string): boolean {
  return /^(?:t\w+_)?tidos_[0-9a-v]{8}_/.test(id);
}

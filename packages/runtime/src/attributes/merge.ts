// How an element's written attributes and its spreads add up.
import { badSpread } from "../errors.ts";
import { classText } from "./class.ts";
import { type Name, namesOn } from "./names.ts";
import { applyRule, bare, metaContent } from "./rules.ts";
import type { Attributes } from "./text.ts";

/** One attribute of an element. Only `class` has more than one value. */
export interface Merged<Value> {
  name: Name;
  values: Value[];
}

/** The later of two wins, in the place of the earlier, except that classes add up. `tag` is in lower case. */
export function merge<Value>(tag: string, isXml: boolean, entries: [string, Value][]): Map<string, Merged<Value>> {
  const merged = new Map<string, Merged<Value>>();
  const describe = namesOn(tag, isXml);
  for (const [written, value] of entries) {
    if (written === "children") continue;
    const name = describe(written);
    const values = (name.key === "class" && merged.get("class")?.values) || [];
    values.push(value);
    merged.set(name.key, { name, values });
  }
  return merged;
}

/** Whether a spread has entries. `{...(test && object)}` may have none. */
export function isSpreadable(source: unknown): source is Record<string, unknown> {
  if (typeof source === "object" && source !== null && !(Symbol.iterator in source)) return true;
  if (!source || source === true) return false;
  throw badSpread(source);
}

/**
 * The attributes of an element that is not printed where it stands, such as `<body>`. `tag` is in lower case. Each
 * source is an object of names and values, in which literal text is `Raw`.
 */
export function mergeAttributes(tag: string, sources: unknown[]): Attributes {
  const entries: [string, unknown][] = [];
  for (const source of sources) {
    if (isSpreadable(source)) for (const key of Object.keys(source)) entries.push([key, source[key]]);
  }
  const merged = merge(tag, false, entries);
  const attributes: Attributes = new Map();
  for (const [key, { name, values }] of merged) {
    let value = values[0];
    if (key === "class") value = classText(values.filter((each) => each !== bare));
    else if (key === "content" && tag === "meta") value = metaContent(value, merged.get("http-equiv")?.values[0]);
    attributes.set(key, [name.written, applyRule(name, value)]);
  }
  return attributes;
}

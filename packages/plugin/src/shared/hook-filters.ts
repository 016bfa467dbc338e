import type { HookFilter, StringFilter } from "rollup";

/** Applies a hook's `filter` as a bundler would. The plugin's filters hold only regular expressions. */
export function passesFilter(filter: HookFilter | undefined, id: string, code = ""): boolean {
  return matches(filter?.id, id.replaceAll("\\", "/")) && matches(filter?.code, code);
}

function matches(filter: StringFilter | undefined, text: string): boolean {
  if (filter === undefined) return true;
  const isPair = typeof filter === "object" && !Array.isArray(filter) && !(filter instanceof RegExp);
  const { include, exclude } = isPair ? filter : { include: filter, exclude: undefined };
  const isFound = (pattern: string | RegExp): boolean => text.search(pattern) !== -1;
  return ![exclude ?? []].flat().some(isFound) && (include === undefined || [include].flat().some(isFound));
}

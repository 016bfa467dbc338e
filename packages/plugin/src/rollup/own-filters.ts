import type { HookFilter, Plugin } from "rollup";
import { passesFilter } from "../shared/hook-filters.ts";

interface FilteredHook {
  filter?: HookFilter;
  handler(...parameters: unknown[]): unknown;
}

/** Moves each hook's `filter` into its handler. In Rollup 5, no filter matches the id of a virtual module. */
export function applyOwnFilters(plugin: Plugin): Plugin {
  const hooks = (["resolveId", "load", "transform"] as const).flatMap((name) => {
    const hook = plugin[name];
    if (typeof hook !== "object") return [];
    const { filter, handler, ...rest } = hook as FilteredHook;
    function filtered(this: unknown, ...parameters: [string, string]): unknown {
      const [first, second] = parameters;
      const passes = name === "transform" ? passesFilter(filter, second, first) : passesFilter(filter, first);
      return passes ? handler.apply(this, parameters) : null;
    }
    return [[name, { ...rest, handler: filtered }]];
  });
  return { ...plugin, ...Object.fromEntries(hooks) };
}

import type { EnvironmentModuleGraph, EnvironmentModuleNode } from "vite";
import { componentId, fileOf } from "../../shared/ids.ts";
import { isOwnModule } from "../own-modules.ts";

/** Why the server's modules did not load. */
export interface LoadFailure {
  error: unknown;
  /** The modules that tidos could not compile. */
  ids: Set<string>;
}

/**
 * The modules to load again after a failure. A runner caches the failure in each importer, and invalidating a module
 * reaches those. Compiling is what takes time, so a component that did compile is left alone wherever that is safe.
 */
export function modulesToRetry(graph: EnvironmentModuleGraph, { error, ids }: LoadFailure): EnvironmentModuleNode[] {
  const { id, code } = Object(error) as { id?: unknown; code?: unknown };
  const named = [...ids, ...(typeof id === "string" ? [id] : [])];
  const failed = named.flatMap((each) => [...(graph.getModulesByFile(fileOf(each)) ?? [])]);
  if (failed.length > 0) return failed;

  const all = [...graph.idToModuleMap.values()];
  // A package is missing, and a component may be what imports it.
  if (code === "ERR_MODULE_NOT_FOUND") return all;
  return all.filter(({ id, transformResult }) => !(transformResult && (componentId.test(id!) || isOwnModule(id!))));
}

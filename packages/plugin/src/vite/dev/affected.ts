import type { EnvironmentModuleGraph, EnvironmentModuleNode, HotUpdateOptions } from "vite";
import { componentId, cssFile, fileOfStyle, styleId, stylesheetId, svgId } from "../../shared/ids.ts";

interface Affected {
  /** The components and `scopedCss()` modules whose CSS comes, in whole or in part, from the file. */
  owners: EnvironmentModuleNode[];
  /** Whether the server uses the file in any other way. */
  runsOnServer: boolean;
}

function ownsStyles({ id }: EnvironmentModuleNode): boolean {
  return id !== null && [componentId, stylesheetId, svgId].some((pattern) => pattern.test(id));
}

/** Whether the server imports only this file's URL. Vite's own HMR updates such a file in the browser. */
function isBrowserFile({ id, file }: EnvironmentModuleNode): boolean {
  return id !== null && id.endsWith("?url") && cssFile.test(file ?? "");
}

/** Finds the server modules that an edited file affects, and whether it affects more than their styles. */
export function affectedBy(graph: EnvironmentModuleGraph, { file, modules, type }: HotUpdateOptions): Affected {
  const owners = new Set<EnvironmentModuleNode>();
  let runsOnServer = false;
  for (const module of modules) {
    const importers = [...module.importers];
    const styles = importers.filter(({ id }) => id !== null && styleId.test(id));
    for (const { id } of styles) {
      for (const other of graph.getModulesByFile(fileOfStyle(id!)) ?? []) if (ownsStyles(other)) owners.add(other);
    }
    if (ownsStyles(module)) {
      owners.add(module);
      // Vite lists another module for a new file only if that module's `import.meta.glob` matches it.
      runsOnServer ||= type === "delete" || (type === "create" && module.file !== file);
    } else if (module.id !== null && !styleId.test(module.id) && !isBrowserFile(module)) {
      // `addWatchFile` shows up in the graph as an import, so a module that watches its own file imports itself.
      const isOnlyWatched = importers.length > 0 && importers.every((importer) => importer.file === module.file);
      runsOnServer ||= !isOnlyWatched;
    }
  }
  return { owners: [...owners], runsOnServer };
}

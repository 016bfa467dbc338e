import { dirname, resolve } from "node:path";
import type { Plugin } from "rollup";
import { missingModule } from "../shared/diagnostics.ts";
import { componentId, fileOf } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { failAtImport } from "../shared/report.ts";

/** Reports an unresolved import in a component at its source line, and any import that omits `.tidos`. */
export function missingModules(): Plugin {
  return {
    name: "tidos:missing-modules",
    resolveId: {
      order: "post",
      filter: { id: /^\.\.?\// },
      async handler(id, importer, options) {
        if (!importer) return null;
        const meansComponent = isFile(resolve(dirname(fileOf(importer)), `${id}.tidos`));
        if (!meansComponent && !componentId.test(importer)) return null;
        // The bundler's built-in resolver runs after this hook, so try it before reporting.
        const resolved = await this.resolve(id, importer, options);
        if (resolved) return resolved;
        return failAtImport(this, missingModule(id, meansComponent ? `${id}.tidos` : undefined), id, importer);
      },
    },
  };
}

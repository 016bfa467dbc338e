import type { Plugin } from "vite";
import { componentId, fileOf } from "../shared/ids.ts";

/**
 * A tsconfig's `paths` apply to the files that it includes, and `"include": ["src"]` means only TypeScript's own.
 * So an import that fails in a component is tried again, as if from a TypeScript file beside it.
 */
export function tsconfigPaths(): Plugin {
  return {
    name: "tidos:tsconfig-paths",
    resolveId: {
      order: "post",
      filter: { id: /^[^./]/ },
      handler(id, importer, options) {
        return importer && componentId.test(importer) ? this.resolve(id, `${fileOf(importer)}.ts`, options) : null;
      },
    },
  };
}

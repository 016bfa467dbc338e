import type { Plugin } from "vite";
import { unusedCssImport } from "../../diagnostics.ts";
import { componentId, cssFile } from "../../ids.ts";

/** Warns about `import "./app.css"` in frontmatter, a habit from other tools that Vite would accept in silence. */
export function cssImports(): Plugin {
  return {
    name: "tidos:css-imports",
    enforce: "pre",
    resolveId: {
      filter: { id: cssFile },
      handler(id, importer) {
        if (importer && componentId.test(importer)) this.warn({ ...unusedCssImport(id), id: importer });
      },
    },
  };
}

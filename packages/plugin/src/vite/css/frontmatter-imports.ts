import type { Plugin } from "vite";
import type { PluginState } from "../../core/state.ts";
import { unusedCssImport } from "../../shared/diagnostics.ts";
import { componentId, cssFile } from "../../shared/ids.ts";
import { atImport, warn } from "../../shared/report.ts";

/** Warns about `import "./app.css"` in frontmatter, which Vite accepts although the CSS never reaches a page. */
export function cssImports(state: PluginState): Plugin {
  return {
    name: "tidos:css-imports",
    enforce: "pre",
    applyToEnvironment: ({ config }) => config.consumer === "server",
    resolveId: {
      filter: { id: cssFile },
      handler(id, importer) {
        const isUnused = importer && componentId.test(importer) && !id.includes(".module.");
        const diagnostic = isUnused && atImport(unusedCssImport(id), id, importer);
        if (diagnostic) warn(state, this, diagnostic);
      },
    },
  };
}

import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { Plugin } from "rollup";
import type { PluginState } from "../core/state.ts";
import { unbundledUrl } from "../shared/diagnostics.ts";
import { clientId, fileOf, stylesheetId, stylesheetQuery, svgId } from "../shared/ids.ts";
import { atImport, warn } from "../shared/report.ts";

const unbundledPrefix = "\0tidos-unbundled:";

/** Resolves what compiled code imports, since plain Rollup resolves neither packages nor queries. */
export function resolveImports(state: PluginState): Plugin {
  const require = createRequire(import.meta.url);
  return {
    name: "tidos:resolve",
    resolveId: {
      order: "pre",
      filter: { id: [/^tidos(?:\/(?:internal|node|hono))?$/, stylesheetId, svgId, clientId] },
      async handler(id, importer, options) {
        if (importer && stylesheetId.test(id)) {
          return realpathSync(resolve(dirname(importer), fileOf(id))) + stylesheetQuery;
        }
        if (importer && svgId.test(id)) {
          const path = fileOf(id);
          const resolved = await this.resolve(path, importer, options);
          // An icon may come from a package, with or without a plugin that resolves packages.
          const file = resolved && !resolved.external ? resolved.id : resolveAsNodeDoes(path, importer);
          return file ? file + id.slice(path.length) : null;
        }
        if (clientId.test(id)) {
          const diagnostic = atImport(unbundledUrl(fileOf(id)), id, importer);
          if (diagnostic) warn(state, this, diagnostic);
          return unbundledPrefix + id;
        }
        // If `tidos` is external, its subpaths must be too, or there would be two copies of the runtime.
        if (id !== "tidos" && (await this.resolve("tidos", importer, options))?.external) return { id, external: true };
        return (await this.resolve(id, importer, options)) ?? require.resolve(id);
      },
    },
    load: {
      filter: { id: new RegExp(`^${unbundledPrefix}`) },
      handler: (id) => `export default ${JSON.stringify(fileOf(id.slice(unbundledPrefix.length)))};`,
    },
  };
}

function resolveAsNodeDoes(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(fileOf(importer)).resolve(specifier);
  } catch {
    // The bundler then reports the import.
    return undefined;
  }
}

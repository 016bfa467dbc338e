import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { ownExtension, ownFile } from "../../own-files.ts";

const prefix = "/@tidos/";

export const clientScriptPath = `@tidos/client${ownExtension}`;

/** Serves the files in `browser/`, wherever the package is installed. */
export function clientScript(): Plugin {
  const served = /^\/@tidos\/(?:client|styles|classes|linked|map-comment|nonce)\.[jt]s$/;
  return {
    name: "tidos:client-script",
    apply: "serve",
    enforce: "pre",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    resolveId(id, importer) {
      const path = importer?.startsWith(prefix) ? id.replace(/^\.\//, prefix) : id;
      return served.test(path) ? path : null;
    },
    load: {
      filter: { id: served },
      handler: (id) => readFileSync(ownFile(`vite/dev/browser/${id.slice(prefix.length)}`), "utf8"),
    },
  };
}

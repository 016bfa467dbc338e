import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Plugin } from "vite";

const prefix = "/@tidos/";
const extension = extname(import.meta.url);

export const clientScriptPath = `@tidos/client${extension}`;

/** Serves the files in `browser/`, wherever the package is installed. */
export function clientScript(): Plugin {
  const served = /^\/@tidos\/(?:client|styles|classes)\.[jt]s$/;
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
      handler: (id) => readFileSync(new URL(`./browser/${id.slice(prefix.length)}`, import.meta.url), "utf8"),
    },
  };
}

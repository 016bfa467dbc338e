import { basename, resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { fileOf } from "../../ids.ts";
import { isBrowserBuild } from "../client/build.ts";
import { serverFile } from "./respond.ts";

const entryQuery = "?tidos&type=entry";

/** `vite build`: the server module is the entry, and its `fetch` gives a `Response` where the source gives a `Page`. */
export function buildServer(entry: string): Plugin {
  let file: string;
  let hasCustomBuildApp = false;
  return {
    name: "tidos:build-server",
    enforce: "pre",
    apply: (config, { command }) => command === "build" && !isBrowserBuild(config),

    config(config) {
      file = serverFile(resolve(config.root ?? ""), entry);
      hasCustomBuildApp = config.builder?.buildApp !== undefined;
      return typeof config.build?.ssr === "string" ? undefined : { build: { ssr: file } };
    },

    // `vite build --app` would also build the client environment, from the server's entry.
    async buildApp(builder) {
      const { client, ssr } = builder.environments;
      if (client && ssr && !hasCustomBuildApp) await builder.build(ssr);
    },

    resolveId: {
      filter: { id: new RegExp(`${basename(entry).replace(/\W/g, "\\$&")}$`) },
      async handler(id, importer, options) {
        if (importer || !options.isEntry || normalizePath(resolve(id)) !== file) return null;
        return `${(await this.resolve(id, importer, options))?.id ?? file}${entryQuery}`;
      },
    },

    load: {
      filter: { id: /\?tidos&type=entry$/ },
      handler: (id) => ({ code: entryCode(JSON.stringify(fileOf(id))), map: { mappings: "" } }),
    },
  };
}

/** Patches `fetch` in place, because platforms read other properties of the default export, such as `scheduled`. */
function entryCode(source: string): string {
  return `import app from ${source};
export * from ${source};

const answer = app.fetch.bind(app);
const toResponse = (result) => (result?.toResponse ? result.toResponse() : result);
app.fetch = (...request) => {
  const result = answer(...request);
  return result?.then ? result.then(toResponse) : toResponse(result);
};
export default app;
`;
}

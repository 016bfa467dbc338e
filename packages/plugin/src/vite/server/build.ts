import { basename, extname, resolve } from "node:path";
import { normalizePath, type Plugin, type Rollup } from "vite";
import { fileOf } from "../../shared/ids.ts";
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

    // Vite takes `build.ssr` for the only entry.
    options(options) {
      const { root, build, input } = this.environment.config;
      const others = build.rollupOptions.input ?? input;
      if (!others || options.input !== file) return null;
      return { ...options, input: withServer(others, file, root, (message) => this.warn(message)) };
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

    // Vite's manifest names a chunk by its entry module, which here is the wrapper.
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const { manifest } = this.environment.config.build;
        const asset = manifest && bundle[manifest === true ? ".vite/manifest.json" : manifest];
        if (!asset || asset.type !== "asset") return;
        asset.source = Buffer.from(asset.source).toString().replaceAll(entryQuery, "");
      },
    },
  };
}

/** The entries of the bundler's `input`, and the server module under its own name. */
function withServer(
  input: Rollup.InputOption,
  file: string,
  root: string,
  warn: (message: string) => void,
): Rollup.InputOption {
  // The server answers for every page, and Vite cannot build HTML for a server.
  const isModule = (path: string): boolean => !path.endsWith(".html");
  const isServer = (path: string): boolean => normalizePath(resolve(root, path)) === file;
  if (typeof input === "string" || Array.isArray(input)) {
    return [file, ...[input].flat().filter((path) => isModule(path) && !isServer(path))];
  }
  const name = basename(file, extname(file));
  const entries = Object.entries(input).filter(([, path]) => isModule(path));
  const clash = entries.find(([key, path]) => key === name && !isServer(path));
  if (clash) warn(`${clash[1]} is not built, since the server module has the name "${name}". Give it another.`);
  return { ...Object.fromEntries(entries.map(([key, path]) => [key, isServer(path) ? file : path])), [name]: file };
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

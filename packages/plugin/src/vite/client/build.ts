import { basename, extname, isAbsolute } from "node:path";
import { build, type BuildEnvironmentOptions, type Environment, type Plugin, type Rollup, type UserConfig } from "vite";
import { fileOf, ownScriptId } from "../../shared/ids.ts";
import { isFile } from "../../shared/paths.ts";
import { linkImportedCss } from "./imported-css.ts";

export interface BrowserBundle {
  /** Maps each script's source path to its output file name. */
  entries: Map<string, string>;
  /** The content of each file for the client folder. */
  files: Map<string, string | Uint8Array>;
}

const name = "tidos:browser-build";

/** Whether this is the nested build that `buildForBrowser` starts, where the server's plugins must not apply. */
export function isBrowserBuild(config: UserConfig): boolean {
  return config.plugins?.some((plugin) => (plugin as Plugin | undefined)?.name === name) ?? false;
}

/**
 * Bundles scripts in Vite's client environment, in the middle of the server's build. The project's config is resolved
 * anew for that, as Vite's own builder does for each environment: the server's has been told `isSsrBuild`, and its
 * plugins are in use. `inMemory` supplies the modules that only the server's build knows. `watch` is given each source
 * file, also if the build fails, since an edit to one of them may mend it.
 */
export async function buildForBrowser(
  server: Environment,
  scripts: string[],
  inMemory: Plugin[],
  watch: (file: string) => void,
): Promise<BrowserBundle> {
  const config = server.getTopLevelConfig();
  const input = nameEntries(scripts);
  const loaded = new Set<string>();
  const { output } = (await build({
    ...config.inlineConfig,
    configFile: config.configFile ?? false,
    root: config.root,
    mode: config.mode,
    logLevel: (config.logLevel ?? "info") === "info" ? "warn" : config.logLevel,
    build: { ...config.inlineConfig.build, ssr: false },
    plugins: [...(config.inlineConfig.plugins ?? []), ...inMemory, browserBuild(input, config.base, loaded)],
  }).finally(() => {
    for (const file of loaded) if (isAbsolute(file) && isFile(file)) watch(file);
  })) as Rollup.RollupOutput;

  const files: BrowserBundle["files"] = new Map();
  const entries: BrowserBundle["entries"] = new Map();
  for (const file of output) {
    files.set(file.fileName, file.type === "chunk" ? file.code : file.source);
    if (file.type === "chunk" && file.isEntry && input[file.name]) entries.set(input[file.name]!, file.fileName);
  }
  linkImportedCss(output, files);
  return { entries, files };
}

function browserBuild(input: Record<string, string>, base: string, loaded: Set<string>): Plugin {
  return {
    name,
    config: {
      order: "post",
      handler(config) {
        // At the top level, the bundler's options describe the server. Those under `environments.client` still apply.
        const { rollupOptions: _rollup, rolldownOptions: _rolldown, ...shared } = config.build ?? {};
        const { rollupOptions, rolldownOptions, ...own } = config.environments?.client?.build ?? {};
        const options: BuildEnvironmentOptions = { ...shared, ...own };
        config.base = base;
        config.build = {
          ...options,
          ssr: false,
          lib: false,
          watch: null,
          write: false,
          manifest: false,
          ssrManifest: false,
          cssCodeSplit: true,
          sourcemap: options.sourcemap === "inline" ? true : options.sourcemap,
          rollupOptions: { preserveEntrySignatures: "exports-only", ...(rolldownOptions ?? rollupOptions), input },
        };
        if (config.environments?.client) delete config.environments.client.build;
      },
    },
    load: {
      order: "pre",
      handler(id) {
        loaded.add(fileOf(id));
      },
    },
  };
}

/** Gives each script a unique entry name, since scripts in different folders may share a base name. */
function nameEntries(scripts: string[]): Record<string, string> {
  const input = new Map<string, string>();
  for (const file of scripts) {
    const stem = (ownScriptId.test(file) ? basename(file).split(".")[0]! : basename(file, extname(file))).replace(
      /[^\w-]/g,
      "_",
    );
    let entry = stem;
    for (let count = 2; input.has(entry); count++) entry = `${stem}${count}`;
    input.set(entry, file);
  }
  return Object.fromEntries(input);
}

import { cp, mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Environment, Plugin, Rollup } from "vite";
import { fileOf } from "../../shared/ids.ts";
import type { Options } from "../../shared/options.ts";
import { isWithin, relativePath } from "../../shared/paths.ts";
import { perEnvironment } from "../environment.ts";
import type { BrowserFiles } from "./browser-files.ts";
import { followHostBuilds, hostFolder, rewriters } from "./host-builds.ts";

type Files = Map<string, string | Uint8Array>;

export function clientDirOf(options: Options, root: string, outDir: string): string {
  return options.clientDir ? resolve(root, options.clientDir) : resolve(root, outDir, "client");
}

/** Writes what the browser may load to a folder of its own, which holds nothing of the server. */
export function clientFolder(options: Options, browserFiles: BrowserFiles): Plugin[] {
  const filesOf = perEnvironment((): Files => new Map());
  function folderOf(environment: Environment): string {
    const { root, build } = environment.config;
    return (
      (!options.clientDir && hostFolder(environment.getTopLevelConfig())) || clientDirOf(options, root, build.outDir)
    );
  }

  /** Notes the bundle's assets that are for the browser, and returns their names. */
  function collect(environment: Environment, bundle: Rollup.OutputBundle, modules: string[]): string[] {
    const referenced = referencedAssets(bundle, modules, environment.config.root);
    return Object.values(bundle).flatMap((asset) => {
      if (asset.type !== "asset") return [];
      if (!referenced.includes(asset) && !browserFiles.isPublished(environment, asset.fileName)) return [];
      filesOf(environment).set(asset.fileName, asset.source);
      return asset.fileName;
    });
  }

  const inServerBuilds = {
    apply: "build",
    enforce: "post",
    applyToEnvironment: ({ config }) => config.consumer === "server",
  } satisfies Partial<Plugin>;

  const collectEarly: Plugin = {
    name: "tidos:collect-assets",
    ...inServerBuilds,
    generateBundle(_, bundle) {
      filesOf(this.environment).clear();
      // nitro drops the assets of its own server in a later hook.
      if (hostFolder(this.environment.getTopLevelConfig())) collect(this.environment, bundle, [...this.getModuleIds()]);
    },
  };

  const writeFolder: Plugin = {
    name: "tidos:client-folder",
    ...inServerBuilds,

    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const files = filesOf(this.environment);
        const modules = [...this.getModuleIds()];
        for (const name of collect(this.environment, bundle, modules)) delete bundle[name];
        const scripts = await browserFiles.scripts(this.environment);
        for (const [name, content] of scripts?.files ?? []) files.set(name, content);

        const { root, publicDir, build } = this.environment.config;
        const folder = folderOf(this.environment);
        const serverFiles = Object.keys(bundle).map((name) => resolve(root, build.outDir, name));
        const sources = modules.map(fileOf).filter((file) => isAbsolute(file));
        const inside = [root, ...serverFiles, ...sources, publicDir].find((path) => path && isWithin(folder, path));
        const clash = inside ?? (publicDir && isWithin(publicDir, folder) ? publicDir : undefined);
        if (clash) {
          this.error(
            `The client folder ${folder} overlaps ${clash}. It is emptied at each build and served to everyone, ` +
              'so set the option "clientDir" to a folder of its own, such as "dist/client".',
          );
        }
      },
    },

    async writeBundle() {
      const { config, logger } = this.environment;
      const folder = folderOf(this.environment);
      const files = filesOf(this.environment);
      // A host empties its own folder, and copies `public/` into it.
      if (folder !== hostFolder(this.environment.getTopLevelConfig())) await prepare(folder, this.environment);
      await write(folder, files);
      if (files.size > 0) rewriters.set(this.environment, () => write(folder, files));
      for (const [name, content] of files) {
        const kilobytes = (Buffer.byteLength(content) / 1000).toFixed(2);
        logger.info(`${relativePath(config.root, join(folder, name))}  ${kilobytes} kB`);
      }
    },
  };
  return [collectEarly, writeFolder, ...followHostBuilds()];
}

/** Does for the client folder what Vite does for `build.outDir`: empties it, and copies `public/` into it. */
async function prepare(folder: string, environment: Environment): Promise<void> {
  const { root, publicDir, build } = environment.config;
  await mkdir(folder, { recursive: true });
  if (build.emptyOutDir ?? isWithin(root, folder)) await empty(folder);
  const { copyPublicDir } = environment.getTopLevelConfig().environments.client!.build;
  if (copyPublicDir && publicDir && existsSync(publicDir)) {
    await cp(publicDir, folder, { recursive: true, dereference: true });
  }
}

async function write(folder: string, files: Files): Promise<void> {
  for (const [name, content] of files) {
    const file = join(folder, name);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
  }
}

/** The assets whose URLs are in the server's code. Anything else that a plugin emits, such as a source map, stays private. */
function referencedAssets(bundle: Rollup.OutputBundle, modules: string[], root: string): Rollup.OutputAsset[] {
  const files = Object.values(bundle);
  const named = new Set(
    files.flatMap((file) => (file.type === "chunk" ? [...(file.viteMetadata?.importedAssets ?? [])] : [])),
  );
  // The server reads the WebAssembly that it runs from its own folder.
  const run = modules.filter((id) => /\.wasm(?:\?init)?$/.test(id)).map((id) => relativePath(root, fileOf(id)));
  return files.filter(
    (file): file is Rollup.OutputAsset =>
      file.type === "asset" && named.has(file.fileName) && !file.originalFileNames.some((name) => run.includes(name)),
  );
}

async function empty(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (name !== ".git") await rm(join(folder, name), { recursive: true, force: true });
  }
}

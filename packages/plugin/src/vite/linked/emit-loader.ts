// The loader of a build. Its name holds the build's hash, which covers every stylesheet and script. Some of those exist
// only once the bundle is generated, so until then the server's code has a placeholder for the hash.
import { createHash } from "node:crypto";
import { posix, resolve } from "node:path";
import type { Environment, Rollup } from "vite";
import { scopeClass } from "#compiler";
import { relativePath } from "../../shared/paths.ts";
import type { BrowserFiles } from "../client/browser-files.ts";
import type { LinkedModule } from "./files.ts";
import { loaderCode, loaderTable, updateCode } from "./loader.ts";
import { tableUrl } from "./table-urls.ts";

/** As long as a hash, so that source maps stay right. */
export const hashPlaceholder = "_TIDOS_BUILD_ID";

/** What the loader is made from. */
export interface LoaderSources {
  modules: readonly LinkedModule[];
  /** The emitted stylesheets, by the names of `linked-files.ts`. */
  fileNames: ReadonlyMap<string, string>;
  /** An asset that was emitted to learn which folder the project's options give to one. */
  probe: string;
}

type Context = Pick<Rollup.PluginContext, "emitFile"> & { environment: Environment };

/** The loader finds another build's update by its hash, in its own folder. */
export function fileBeside(probe: string, name: "loader" | "update", hash: string): string {
  return posix.join(posix.dirname(probe), `${name}-${hash}.js`);
}

/** Fifteen digits, of which the first is not 0. The loader reads it as a number, which cannot name another path. */
function hashOf(contents: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content).update("\0");
  return String(10n ** 14n + (hash.digest().readBigUInt64BE() % (9n * 10n ** 14n)));
}

/** The stylesheets whose URLs are in the server's code, as that of a `<link href="./app.css">` is. */
function linkedByComponents(bundle: Rollup.OutputBundle): Rollup.OutputAsset[] {
  const names = Object.values(bundle).flatMap((file) =>
    file.type === "chunk" ? [...(file.viteMetadata?.importedAssets ?? [])] : [],
  );
  const files = [...new Set(names)].sort().map((name) => bundle[name]);
  return files.filter((file): file is Rollup.OutputAsset => file?.type === "asset" && file.fileName.endsWith(".css"));
}

export async function emitLoader(
  context: Context,
  bundle: Rollup.OutputBundle,
  browserFiles: BrowserFiles,
  { modules, fileNames, probe }: LoaderSources,
): Promise<void> {
  const { environment } = context;
  const { config } = environment;
  const scripts = await browserFiles.scripts(environment);
  const ownLinks = linkedByComponents(bundle);
  const urlOf = (fileName: string | undefined): string | undefined => fileName && tableUrl(config, fileName, probe);
  const keyOf = (file: string): string => scopeClass(relativePath(config.root, resolve(config.root, file)));
  const table = loaderTable(modules, {
    build: hashPlaceholder,
    stylesheet: (name) => urlOf(fileNames.get(name)),
    script: (file) => urlOf(scripts?.entries.get(file)),
    links: Object.fromEntries(
      ownLinks.flatMap(({ originalFileNames, fileName }) =>
        originalFileNames.map((file) => [keyOf(file), urlOf(fileName)!]),
      ),
    ),
  });
  const codes = { loader: loaderCode(table), update: updateCode(table, modules) };
  // A project may give its files names without a hash, so their contents count too.
  const hash = hashOf([
    ...Object.values(codes),
    ...[...fileNames.values()].map((name) => (bundle[name] as Rollup.OutputAsset).source),
    ...ownLinks.map(({ source }) => source),
    ...[...(scripts?.files ?? [])].flatMap(([name, content]) => (name.endsWith(".map") ? [] : [content])),
  ]);

  delete bundle[probe];
  for (const name of ["loader", "update"] as const) {
    const fileName = fileBeside(probe, name, hash);
    context.emitFile({
      type: "asset",
      name: `${name}.js`,
      fileName,
      source: codes[name].replace(hashPlaceholder, hash),
    });
    browserFiles.publish(environment, fileName);
  }
  for (const file of Object.values(bundle)) {
    if (file.type === "chunk" && file.code.includes(hashPlaceholder))
      file.code = file.code.replaceAll(hashPlaceholder, hash);
  }
}

import { posix, resolve } from "node:path";
import type { Environment, Rollup } from "vite";
import type { MappedCss } from "#compiler";
import { relativePath } from "../../shared/paths.ts";
import type { BrowserFiles } from "../client/browser-files.ts";
import { inlineMapComment, mapComment, mapForBrowsers } from "../css/maps.ts";

type Context = Pick<Rollup.PluginContext, "emitFile"> & { environment: Environment };

/** Gives each emitted stylesheet the source map that `build.sourcemap` asks for. `sheets` has them by file name. */
export function emitMaps(
  context: Context,
  bundle: Rollup.OutputBundle,
  browserFiles: BrowserFiles,
  sheets: ReadonlyMap<string, MappedCss>,
): void {
  const { environment } = context;
  const { root, environments } = environment.getTopLevelConfig();
  // A map that is asked for the server alone must not be published.
  const { sourcemap } = environments.client!.build;
  for (const [fileName, { map }] of sourcemap ? sheets : []) {
    const asset = bundle[fileName] as Rollup.OutputAsset;
    const json = mapForBrowsers(map(), (file) => `/${relativePath(root, resolve(root, file))}`);
    if (sourcemap !== "inline") {
      context.emitFile({ type: "asset", fileName: `${fileName}.map`, source: json });
      browserFiles.publish(environment, `${fileName}.map`);
    }
    if (sourcemap === "hidden") continue;
    const url = `${encodeURIComponent(posix.basename(fileName))}.map`;
    asset.source =
      Buffer.from(asset.source).toString() + (sourcemap === "inline" ? inlineMapComment(json) : mapComment(url));
  }
}

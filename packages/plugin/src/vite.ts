import type { Plugin } from "vite";
import { corePlugins } from "./core/index.ts";
import { PluginState } from "./core/state.ts";
import { watchTranslations } from "./vite/translations.ts";
import { type Options, refuseUncalled } from "./shared/options.ts";
import { checkRootUrl, importAsset } from "./vite/client/assets.ts";
import { BrowserFiles } from "./vite/client/browser-files.ts";
import { clientFolder } from "./vite/client/folder.ts";
import { OwnScripts } from "./vite/client/own-scripts.ts";
import { previewClientFolder } from "./vite/client/preview.ts";
import { browserScripts } from "./vite/client/scripts.ts";
import { compileTypeScript } from "./vite/compile-typescript.ts";
import { configure } from "./vite/configure.ts";
import { cssImports } from "./vite/css/frontmatter-imports.ts";
import { CssOptions } from "./vite/css/options.ts";
import { CssPipeline } from "./vite/css/pipeline.ts";
import { liveEditing } from "./vite/dev/index.ts";
import { PageCheck } from "./vite/dev/page-check.ts";
import { environmentOf, isVitest, needsSourceMaps, refuseInBrowser } from "./vite/environment.ts";
import { linkedStyles } from "./vite/linked/index.ts";
import { serverPlugins } from "./vite/server/index.ts";
import { tsconfigPaths } from "./vite/tsconfig-paths.ts";

/**
 * Compiles `.tidos` components and `` html`…` `` templates, and builds the files that they name for the browser.
 *
 * @example
 * import tidos from "tidos/vite";
 * export default { plugins: [tidos({ server: "src/server.ts" })] };
 */
export default function tidos(options: Options = {}): Plugin[] {
  const pipeline = new CssPipeline();
  const cssOptions = new CssOptions();
  const browserFiles = new BrowserFiles();
  const ownScripts = new OwnScripts();
  const pageCheck = new PageCheck(options?.warnings);
  const live = liveEditing();
  const linked = options?.styles === "linked" ? linkedStyles(browserFiles, live.pages, cssOptions) : undefined;
  const state = new PluginState(options, {
    assertLoadable: refuseInBrowser,
    processCss: pipeline.process,
    importAsset: (...parameters) => importAsset(ownScripts, ...parameters),
    // A test's result is not shown in a browser.
    omitsOwnScripts: (context) => isVitest(environmentOf(context).getTopLevelConfig()),
    inlineCss: cssOptions.inlineCss,
    checkRootUrl,
    needsSourceMaps,
    locator: pageCheck.locator,
    compileTypeScript,
    ...live.bundler,
    ...linked?.bundler,
  });
  return [
    // Vite 8 types its plugins by Rolldown's, which take the same hooks as Rollup's.
    ...corePlugins(state).map((plugin) => ({ ...plugin, enforce: "pre" }) as Plugin),
    ...configure(state),
    tsconfigPaths(),
    watchTranslations(state),
    cssImports(state),
    cssOptions.plugin(),
    ...pipeline.plugins(),
    browserScripts(browserFiles, ownScripts),
    ...ownScripts.plugins(),
    ...(linked?.plugins ?? []),
    ...clientFolder(options, browserFiles),
    previewClientFolder(options),
    ...live.plugins,
    pageCheck.plugin(),
    ...serverPlugins(options.server, live.errors),
  ];
}

refuseUncalled(tidos, "config");

import { basename } from "node:path";
import MagicString from "magic-string";
import type { Environment, Plugin } from "vite";
import { type MappedCss, optimizeMappedCss } from "#compiler";
import { loaderFile } from "#runtime/facts";
import type { BrowserFiles } from "../client/browser-files.ts";
import { builtUrlExpression } from "../urls.ts";
import { browserTargets } from "../css/targets.ts";
import { perEnvironment } from "../environment.ts";
import { askForUrls, namePattern, takeUrls, withUrls } from "./css-urls.ts";
import { emitLoader, fileBeside, hashPlaceholder, type LoaderSources } from "./emit-loader.ts";
import { emitMaps } from "./emit-maps.ts";
import { type LinkedModule, ownScriptsOf, stylesheetsOf } from "./files.ts";
import type { LinkedModules } from "./modules.ts";

const placeholder = "__TIDOS_LINKED_FILES__";

/** The module that turns linked styles on in a build. Its URLs are known only once all modules are compiled. */
export const buildSetupCode = `import { linkStyles, registerScript } from "tidos/internal";
const files = ${placeholder};
for (const [url, className] of files.scripts) registerScript(url, className);
linkStyles((name) => files.urls[name], "${hashPlaceholder}");
`;

/** Emits the stylesheets, while the chunk that needs their URLs is rendered, and later the loader. */
export function buildLinkedFiles(recorded: LinkedModules, browserFiles: BrowserFiles): Plugin[] {
  const builds = perEnvironment(() => ({
    modules: [] as LinkedModule[],
    /** By the names of their files. */
    sheets: new Map<string, MappedCss>(),
    loader: undefined as LoaderSources | undefined,
  }));
  const applyToEnvironment = ({ config }: Pick<Environment, "config">): boolean => config.consumer === "server";

  const before: Plugin = {
    name: "tidos:linked-urls",
    apply: "build",
    enforce: "pre",
    applyToEnvironment,
    buildEnd() {
      const ids = [...this.getModuleIds()];
      const build = builds(this.environment);
      build.modules = recorded.among(this.environment, ids);
      build.sheets.clear();
      build.loader = undefined;
    },
    renderChunk(code) {
      if (!code.includes(placeholder)) return null;
      return { code: askForUrls(code, builds(this.environment).modules), map: null };
    },
  };

  const after: Plugin = {
    name: "tidos:linked-files",
    apply: "build",
    applyToEnvironment,
    async renderChunk(code, chunk, output) {
      const start = code.indexOf(placeholder);
      if (start === -1) return null;
      const { environment } = this;
      const { config } = environment;
      const build = builds(environment);
      const { modules } = build;
      const edited = new MagicString(code);
      const cssUrls = takeUrls(this, edited, modules);

      // A server's own target is a version of Node, and says nothing of browsers.
      const { cssTarget } = environment.getTopLevelConfig().environments.client!.build;
      const options = { targets: browserTargets(cssTarget), minify: Boolean(config.build.cssMinify) };
      const fileNames = new Map<string, string>();
      const texts = new Set<string>();
      for (const sheet of stylesheetsOf(modules)) {
        const { name, file } = sheet;
        const assetName = file ? `${basename(file).split(".")[0]}.css` : name;
        const optimized = optimizeMappedCss(withUrls(sheet, cssUrls, namePattern(output, assetName)), options);
        const text = optimized.css;
        // The bundler gives equal files one URL, but the loader must be able to switch off each block alone.
        fileNames.set(name, browserFiles.emit(this, assetName, texts.has(text) ? `${text}/*${name}*/` : text));
        build.sheets.set(fileNames.get(name)!, optimized);
        texts.add(text);
      }

      const probe = this.getFileName(this.emitFile({ type: "asset", name: loaderFile, source: hashPlaceholder }));
      build.loader = { modules, fileNames, probe };

      const expression = (fileName: string): string => builtUrlExpression(config, fileName, chunk.fileName);
      const files = [...fileNames, [loaderFile, fileBeside(probe, "loader", hashPlaceholder)] as const];
      const urls = files.map(([name, fileName]) => `${JSON.stringify(name)}: ${expression(fileName)}`);
      const entries = (await browserFiles.scripts(environment))?.entries;
      const pairs = ownScriptsOf(modules).flatMap(({ files: [file], loaderClass }) => {
        const fileName = entries?.get(file!);
        return fileName ? `[${expression(fileName)}, "${loaderClass}"]` : [];
      });
      edited.update(
        start,
        start + placeholder.length,
        `({ urls: { ${urls.join(", ")} }, scripts: [${pairs.join(", ")}] })`,
      );
      return {
        code: edited.toString(),
        map: config.build.sourcemap ? edited.generateMap({ hires: "boundary" }) : null,
      };
    },
    async generateBundle(_, bundle) {
      const { loader, sheets } = builds(this.environment);
      if (loader) await emitLoader(this, bundle, browserFiles, loader);
      // After the build's hash is known, which a change to a comment in the source should not alter.
      emitMaps(this, bundle, browserFiles, sheets);
    },
  };
  return [before, after];
}

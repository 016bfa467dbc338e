import { basename } from "node:path";
import MagicString from "magic-string";
import type { Environment, Plugin } from "vite";
import { optimizeLinkedCss } from "#compiler";
import { loaderFile } from "#runtime/facts";
import type { BrowserFiles } from "../client/browser-files.ts";
import { builtUrlExpression } from "../urls.ts";
import { browserTargets } from "../css/targets.ts";
import { perEnvironment } from "../environment.ts";
import { askForUrls, takeUrls, withUrls } from "./css-urls.ts";
import { hasWork, type LinkedModule, loaderCode, loaderTable, type ScriptGroup, stylesheetsOf } from "./files.ts";
import type { LinkedModules } from "./modules.ts";
import { tableUrl } from "./table-urls.ts";

const placeholder = "__TIDOS_LINKED_FILES__";

/** The module that turns linked styles on in a build. Its URLs are known only once all modules are compiled. */
export const buildSetupCode = `import { linkStyles, registerElementScript } from "tidos/internal";
const files = ${placeholder};
for (const [url, className] of files.elements) registerElementScript(url, className);
linkStyles((name) => files.urls[name]);
`;

/** Emits the stylesheets and the loader, while the chunk that needs their URLs is rendered. */
export function buildLinkedFiles(recorded: LinkedModules, browserFiles: BrowserFiles): Plugin[] {
  const builds = perEnvironment(() => ({ modules: [] as LinkedModule[], elements: [] as ScriptGroup[] }));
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
      build.elements = recorded.elementScripts(this.environment, ids);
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
    async renderChunk(code, chunk) {
      const start = code.indexOf(placeholder);
      if (start === -1) return null;
      const { environment } = this;
      const { config } = environment;
      const { modules, elements } = builds(environment);
      const edited = new MagicString(code);
      const cssUrls = takeUrls(this, edited, modules);

      // A server's own target is a version of Node, and says nothing of browsers.
      const { cssTarget } = environment.getTopLevelConfig().environments.client!.build;
      const options = { targets: browserTargets(cssTarget), minify: Boolean(config.build.cssMinify) };
      const fileNames = new Map<string, string>();
      const texts = new Set<string>();
      for (const { name, file, css } of stylesheetsOf(modules)) {
        const assetName = file ? `${basename(file).split(".")[0]}.css` : name;
        const text = optimizeLinkedCss(withUrls(css, cssUrls), options);
        // The bundler gives equal files one URL, but the loader must be able to switch off each block alone.
        fileNames.set(name, browserFiles.emit(this, assetName, texts.has(text) ? `${text}/*${name}*/` : text));
        texts.add(text);
      }

      const scripts = (await browserFiles.scripts(environment))?.entries;
      const urlOf = (fileName: string | undefined): string | undefined => fileName && tableUrl(config, fileName);
      const table = loaderTable(modules, {
        stylesheet: (name) => urlOf(fileNames.get(name)),
        script: (file) => urlOf(scripts?.get(file)),
      });
      if (hasWork(table)) fileNames.set(loaderFile, browserFiles.emit(this, loaderFile, loaderCode(table)));

      const expression = (fileName: string): string => builtUrlExpression(config, fileName, chunk.fileName);
      const urls = [...fileNames].map(([name, fileName]) => `${JSON.stringify(name)}: ${expression(fileName)}`);
      const pairs = elements.map(
        ({ files, loaderClass }) => `[${expression(scripts!.get(files[0]!)!)}, "${loaderClass}"]`,
      );
      edited.update(
        start,
        start + placeholder.length,
        `({ urls: { ${urls.join(", ")} }, elements: [${pairs.join(", ")}] })`,
      );
      return {
        code: edited.toString(),
        map: config.build.sourcemap ? edited.generateMap({ hires: "boundary" }) : null,
      };
    },
  };
  return [before, after];
}

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import MagicString from "magic-string";
import { BuildEnvironment, createIdResolver, type Plugin } from "vite";
import { clientInBrowser, clientNotScript, missingScript } from "../../shared/diagnostics.ts";
import { clientFileOf, clientId, cssFile, fileOf, scriptUrlId, toScriptUrlId } from "../../shared/ids.ts";
import { relativePath } from "../../shared/paths.ts";
import { failAtImport } from "../../shared/report.ts";
import { allowServing } from "../allow-serving.ts";
import { isVitest, perEnvironment } from "../environment.ts";
import type { BrowserFiles } from "./browser-files.ts";
import { buildForBrowser } from "./build.ts";
import type { OwnScripts } from "./own-scripts.ts";
import { builtUrlExpression, devUrlOfFile } from "../urls.ts";

/** An identifier that stands for a script's URL until the script is built. */
const placeholders = /__TIDOS_CLIENT_[\da-f]{16}__/g;

/** `./menu.ts?client`: the URL of a script that is bundled for the browser. */
export function browserScripts(browserFiles: BrowserFiles, ownScripts: OwnScripts): Plugin {
  /** Maps each placeholder to its script's source file. */
  const scriptsOf = perEnvironment(() => new Map<string, string>());
  const resolverOf = perEnvironment((environment) => {
    const config = environment.getTopLevelConfig();
    const resolve = createIdResolver(config);
    // A package may have one file for the browser and another for the server.
    const browser = new BuildEnvironment("client", config);
    return (id: string, importer: string | undefined) => (ownScripts.has(id) ? id : resolve(browser, id, importer));
  });

  return {
    name: "tidos:browser-scripts",
    enforce: "pre",

    resolveId: {
      order: "pre",
      filter: { id: clientId },
      async handler(id, importer) {
        const path = fileOf(id);
        const { config, mode } = this.environment;
        const isInBrowser = config.consumer === "client" && !isVitest(this.environment.getTopLevelConfig());
        const misuse = isInBrowser ? clientInBrowser(path) : cssFile.test(path) ? clientNotScript(path) : undefined;
        const resolved = misuse ? undefined : await resolverOf(this.environment)(path, importer);
        if (!resolved) return failAtImport(this, misuse ?? missingScript(path), id, importer);
        // A bundle names its modules in comments, and must not depend on where the project lies.
        const file = mode === "build" ? relativePath(config.root, fileOf(resolved)) : fileOf(resolved);
        return toScriptUrlId(file, id.endsWith("&preload"));
      },
    },

    load: {
      filter: { id: scriptUrlId },
      handler(id) {
        const { config, mode } = this.environment;
        const file = clientFileOf(id, config.root)!;
        let url: string;
        if (mode === "build") {
          const hash = createHash("sha256").update(relativePath(config.root, file)).digest("hex");
          url = `__TIDOS_CLIENT_${hash.slice(0, 16)}__`;
          scriptsOf(this.environment).set(url, file);
        } else {
          url = JSON.stringify(devUrlOfFile(config, file));
          allowServing(this.environment, file);
        }
        return { code: `export default ${url};`, map: { mappings: "" }, moduleType: "js" };
      },
    },

    buildStart() {
      scriptsOf(this.environment).clear();
      browserFiles.reset(this.environment);
    },

    // Only now are all scripts known. They are built together, so that they share chunks.
    async buildEnd(error) {
      const named = [...scriptsOf(this.environment).values()].sort();
      if (this.environment.mode !== "build" || error || named.length === 0) return;
      const modules = new Set(this.getModuleIds());
      const files = named.filter((file) => !isOnlyLoadedRaw(file, modules, this.environment.config.root));
      if (files.length === 0) return;
      const bundle = buildForBrowser(this.environment, files, ownScripts.plugins(), (source) =>
        this.addWatchFile(source),
      );
      browserFiles.setScripts(this.environment, bundle);
      await bundle;
    },

    async renderChunk(code, chunk) {
      if (!code.includes("__TIDOS_CLIENT_")) return null;
      const bundle = await browserFiles.scripts(this.environment);
      const { config } = this.environment;
      const edited = new MagicString(code);
      for (const { 0: placeholder, index } of code.matchAll(placeholders)) {
        const file = scriptsOf(this.environment).get(placeholder);
        if (!file) continue;
        // An asset with the same bytes as an earlier one gets that one's name.
        const fileName = bundle?.entries.get(file) ?? browserFiles.emit(this, basename(file), readFileSync(file));
        chunk.viteMetadata?.importedAssets.add(fileName);
        edited.update(index, index + placeholder.length, builtUrlExpression(config, fileName, chunk.fileName));
      }
      return {
        code: edited.toString(),
        map: config.build.sourcemap ? edited.generateMap({ hires: "boundary" }) : null,
      };
    },

    // As assets of the server's bundle, scripts are listed by `build.manifest` under their source paths.
    async generateBundle(_, output) {
      const { config } = this.environment;
      const bundle = config.build.manifest ? await browserFiles.scripts(this.environment) : undefined;
      for (const [file, fileName] of bundle?.entries ?? []) {
        if (fileName in output) continue;
        const originalFileName = relativePath(config.root, file);
        const source = bundle!.files.get(fileName)!;
        this.emitFile({ type: "asset", name: basename(file), originalFileName, fileName, source });
        browserFiles.publish(this.environment, fileName);
      }
    },
  };
}

/** A preload must fetch what the page goes on to load, which for a classic `<script src>` is the file as it is. */
function isOnlyLoadedRaw(file: string, modules: Set<string>, root: string): boolean {
  const isRaw = modules.has(`${file}?url`) || modules.has(`${file}?url&no-inline`);
  return isRaw && !modules.has(toScriptUrlId(relativePath(root, file), false));
}

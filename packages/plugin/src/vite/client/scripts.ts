import { createHash } from "node:crypto";
import MagicString from "magic-string";
import { BuildEnvironment, createIdResolver, type Plugin } from "vite";
import { clientInBrowser, clientNotScript, missingScript } from "../../diagnostics.ts";
import { clientId, cssFile, fileOf } from "../../ids.ts";
import { relativePath } from "../../paths.ts";
import { failAtImport } from "../../report.ts";
import { allowServing } from "../dev/allow.ts";
import { isVitest, perEnvironment } from "../environment.ts";
import type { BrowserFiles } from "./browser-files.ts";
import { buildForBrowser } from "./build.ts";
import { builtUrlExpression, devUrlOfFile } from "./urls.ts";

/** An identifier that stands for a script's URL until the script is built. */
const placeholders = /__TIDOS_CLIENT_[\da-f]{16}__/g;

/** `./menu.ts?client`: the URL of a script that is bundled for the browser. */
export function browserScripts(browserFiles: BrowserFiles): Plugin {
  /** Maps each placeholder to its script's source file. */
  const scriptsOf = perEnvironment(() => new Map<string, string>());
  const resolverOf = perEnvironment((environment) => {
    const config = environment.getTopLevelConfig();
    const resolve = createIdResolver(config);
    // A package may have one file for the browser and another for the server.
    const browser = new BuildEnvironment("client", config);
    return (id: string, importer: string | undefined) => resolve(browser, id, importer);
  });

  return {
    name: "tidos:browser-scripts",
    enforce: "pre",

    resolveId: {
      filter: { id: clientId },
      async handler(id, importer) {
        const path = fileOf(id);
        const { config } = this.environment;
        const isInBrowser = config.consumer === "client" && !isVitest(this.environment.getTopLevelConfig());
        const misuse = isInBrowser ? clientInBrowser(path) : cssFile.test(path) ? clientNotScript(path) : undefined;
        const file = misuse ? undefined : await resolverOf(this.environment)(path, importer);
        if (file) return `${fileOf(file)}?client`;
        return failAtImport(this, misuse ?? missingScript(path), id, importer);
      },
    },

    load: {
      filter: { id: clientId },
      handler(id) {
        const file = fileOf(id);
        const { config, mode } = this.environment;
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
      const files = [...scriptsOf(this.environment).values()].sort();
      if (this.environment.mode !== "build" || error || files.length === 0) return;
      const bundle = buildForBrowser(this.environment, files);
      browserFiles.setScripts(this.environment, bundle);
      for (const file of (await bundle).sources) this.addWatchFile(file);
    },

    async renderChunk(code, chunk) {
      const bundle = await browserFiles.scripts(this.environment);
      if (!bundle || !code.includes("__TIDOS_CLIENT_")) return null;
      const { config } = this.environment;
      const edited = new MagicString(code);
      for (const { 0: placeholder, index } of code.matchAll(placeholders)) {
        const fileName = bundle.entries.get(scriptsOf(this.environment).get(placeholder) ?? "");
        if (!fileName) continue;
        edited.update(index, index + placeholder.length, builtUrlExpression(config, fileName, chunk.fileName));
      }
      return {
        code: edited.toString(),
        map: config.build.sourcemap ? edited.generateMap({ hires: "boundary" }) : null,
      };
    },
  };
}

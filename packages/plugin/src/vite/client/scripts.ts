import { createHash } from "node:crypto";
import MagicString from "magic-string";
import { BuildEnvironment, createIdResolver, type Environment, type Plugin } from "vite";
import { clientInBrowser, clientNotScript, missingScript } from "../../diagnostics.ts";
import { clientId, cssFile, fileOf } from "../../ids.ts";
import { relativePath } from "../../paths.ts";
import { failAtImport } from "../../report.ts";
import { allowServing } from "../dev/allow.ts";
import { isVitest, perEnvironment } from "../environment.ts";
import { type BrowserBundle, buildForBrowser } from "./build.ts";
import { builtUrl, devUrlOfFile } from "./urls.ts";

const placeholders = /__TIDOS_CLIENT_[\da-f]{16}__/g;

interface State {
  /** The source file that each placeholder stands for. */
  files: Map<string, string>;
  bundle: Promise<BrowserBundle> | undefined;
  resolve(id: string, importer: string | undefined): Promise<string | undefined>;
}

/** `./menu.ts?client`: the URL of a script that is bundled for the browser. */
export class BrowserScripts {
  readonly #state = perEnvironment((environment): State => {
    const config = environment.getTopLevelConfig();
    const resolve = createIdResolver(config);
    // A package may have one file for the browser and another for the server.
    const browser = new BuildEnvironment("client", config);
    return { files: new Map(), bundle: undefined, resolve: (id, importer) => resolve(browser, id, importer) };
  });

  /** What was built for the server bundle that is being written. */
  bundleOf(environment: Environment): Promise<BrowserBundle> | undefined {
    return this.#state(environment).bundle;
  }

  plugin(): Plugin {
    const state = this.#state;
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
          const file = misuse ? undefined : await state(this.environment).resolve(path, importer);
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
            state(this.environment).files.set(url, file);
          } else {
            url = devUrlOfFile(config, file);
            allowServing(this.environment, file);
          }
          return { code: `export default ${JSON.stringify(url)};`, map: { mappings: "" }, moduleType: "js" };
        },
      },

      buildStart() {
        state(this.environment).files.clear();
      },

      // Only now are all scripts known. They are built together, so that they share chunks.
      async buildEnd(error) {
        if (this.environment.mode !== "build") return;
        const current = state(this.environment);
        const files = [...current.files.values()].sort();
        current.bundle = files.length && !error ? buildForBrowser(this.environment, files) : undefined;
        for (const file of (await current.bundle)?.sources ?? []) this.addWatchFile(file);
      },

      async renderChunk(code, chunk) {
        const { files, bundle } = state(this.environment);
        if (!bundle || !code.includes("__TIDOS_CLIENT_")) return null;
        const { entries } = await bundle;
        const { config } = this.environment;
        const edited = new MagicString(code);
        for (const { 0: placeholder, index } of code.matchAll(placeholders)) {
          const fileName = entries.get(files.get(placeholder) ?? "");
          if (!fileName) continue;
          const url = JSON.stringify(builtUrl(config, fileName, chunk.fileName)).slice(1, -1);
          edited.update(index, index + placeholder.length, url);
        }
        return {
          code: edited.toString(),
          map: config.build.sourcemap ? edited.generateMap({ hires: "boundary" }) : null,
        };
      },
    };
  }
}

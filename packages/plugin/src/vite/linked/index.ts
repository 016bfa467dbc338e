// `styles: "linked"`: one stylesheet for all scoped CSS, a link for each page-wide block, and the loader.
import { dirname } from "node:path";
import type { Plugin } from "vite";
import type { BundlerHooks } from "../../core/state.ts";
import { componentId, scriptId } from "../../shared/ids.ts";
import { ownFile } from "../../own-files.ts";
import { isWithin } from "../../shared/paths.ts";
import type { BrowserFiles } from "../client/browser-files.ts";
import type { CssOptions } from "../css/options.ts";
import type { OpenPages } from "../dev/open-pages.ts";
import { environmentOf, isVitest } from "../environment.ts";
import { buildLinkedFiles, buildSetupCode } from "./build.ts";
import { devSetupCode, serveLinkedFiles } from "./dev.ts";
import { LinkedModules } from "./modules.ts";

/** Each compiled module imports this one, so it has run before anything renders. */
const setupImport = "virtual:tidos/linked";
const setupId = `\0${setupImport}`;

export function linkedStyles(
  browserFiles: BrowserFiles,
  pages: OpenPages,
  cssOptions: CssOptions,
): { bundler: BundlerHooks; plugins: Plugin[] } {
  const recorded = new LinkedModules();
  const runtimeFolder = dirname(ownFile("../../runtime/src/index.js"));

  const setup: Plugin = {
    name: "tidos:linked-setup",
    enforce: "pre",
    applyToEnvironment: ({ config }) => config.consumer === "server",
    resolveId: {
      filter: { id: /^virtual:tidos\/linked$/ },
      handler: () => setupId,
    },
    load: {
      filter: { id: /virtual:tidos\/linked$/ },
      handler() {
        const code = this.environment.mode === "build" ? buildSetupCode : devSetupCode(this.environment);
        // A config may say that no module has side effects, as nitro's does.
        return { code, map: { mappings: "" }, moduleSideEffects: true };
      },
    },
    transform: {
      filter: { id: [scriptId, componentId], code: "nativeElement" },
      handler(_, id) {
        if (!isWithin(runtimeFolder, id)) recorded.recordElementUser(this.environment, id);
      },
    },
  };

  return {
    bundler: {
      linkedSetup(context) {
        const environment = environmentOf(context);
        // A test's result has to hold its styles, as no server would answer for a link.
        const isInline = environment.config.consumer !== "server" || isVitest(environment.getTopLevelConfig());
        return isInline ? undefined : setupImport;
      },
      onLinked: (context, id, files) => recorded.record(environmentOf(context), id, files),
    },
    plugins: [setup, ...buildLinkedFiles(recorded, browserFiles), serveLinkedFiles(recorded, pages, cssOptions)],
  };
}

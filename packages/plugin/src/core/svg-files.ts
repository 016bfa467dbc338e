import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Plugin, PluginContext, SourceDescription } from "rollup";
import { analyzeSvg, decodeSvg } from "#compiler";
import { fileOf, svgId } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { warn } from "../shared/report.ts";
import { generateModule } from "./components.ts";
import { andThen, type MaybePromise } from "../shared/maybe-promise.ts";
import { reportErrors } from "./report-errors.ts";
import type { PluginState } from "./state.ts";

/** Compiles `./logo.svg?tidos` to a component. It does so in `load`, before Vite can take the file for an asset. */
export function svgFiles(state: PluginState): Plugin {
  return {
    name: "tidos:svg",
    load: {
      filter: { id: svgId },
      handler(id) {
        state.bundler.assertLoadable?.(this, id);
        this.addWatchFile(fileOf(id));
        return reportErrors(state, this, id, () => compile(state, this, id));
      },
    },
  };
}

function compile(state: PluginState, context: PluginContext, id: string): MaybePromise<SourceDescription> {
  const filename = fileOf(id);
  const options = { filename, scopeId: state.scopeIds.idOf(filename), cssLayer: state.options.cssLayer };
  const hasFile = (path: string): boolean => isFile(resolve(dirname(filename), path));
  const analysis = analyzeSvg(decodeSvg(readFileSync(filename), filename), { ...options, hasFile });
  for (const warning of analysis.svg!.warnings) warn(state, context, warning);
  // It gets no other warnings: a design tool wrote the file, and would undo any correction at the next export.
  return andThen(generateModule(state, context, id, analysis), (module) => ({ ...module, moduleType: "js" }));
}

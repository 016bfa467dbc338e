import type { Plugin } from "rollup";
import { analyzeTemplates, generateTemplates } from "#compiler";
import { fileOf, scriptId } from "../shared/ids.ts";
import { warn } from "../shared/report.ts";
import { reportErrors } from "./report-errors.ts";
import { createCompilerHost } from "./compiler-host.ts";
import { withLinking } from "./linking.ts";
import { andThen } from "../shared/maybe-promise.ts";
import type { PluginState } from "./state.ts";

/** Compiles `` html`…` `` in JavaScript and TypeScript files. */
export function templates(state: PluginState): Plugin {
  return {
    name: "tidos:templates",
    transform: {
      // Run before types are stripped, so that error positions match the original source.
      order: "pre",
      filter: { id: scriptId, code: /["']tidos["']/ },
      handler(text, id) {
        const filename = fileOf(id);
        if (!text.includes("html") || !text.includes("`") || !state.includes(filename)) return null;
        return reportErrors(state, this, id, () => {
          const analysis = analyzeTemplates(text, { filename });
          if (!analysis) return null;
          return andThen(createCompilerHost(state, this, analysis), (host) => {
            const { code, map, warnings, linked } = generateTemplates(
              analysis,
              withLinking(state, this, filename, host),
            );
            for (const warning of warnings) warn(state, this, warning);
            if (linked) state.bundler.onLinked?.(this, id, linked);
            return { code, map };
          });
        });
      },
    },
  };
}

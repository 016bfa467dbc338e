import { basename } from "node:path";
import type { Plugin } from "rollup";
import { SourceFile } from "#compiler";
import { extensionCase } from "../shared/diagnostics.ts";
import { componentId, fileOf } from "../shared/ids.ts";
import { reportErrors } from "./report-errors.ts";
import type { PluginState } from "./state.ts";

/** Refuses `Card.TIDOS`, which the bundler would parse as JavaScript. TypeScript and editors would miss it too. */
export function checkExtensionCase(state: PluginState): Plugin {
  return {
    name: "tidos:extension-case",
    load: {
      filter: { id: { include: new RegExp(componentId.source, "i"), exclude: componentId } },
      handler(id) {
        const file = fileOf(id);
        return reportErrors(state, this, id, () => new SourceFile(file, "").fail(extensionCase(basename(file)), 0));
      },
    },
  };
}

import type { Plugin } from "rollup";
import { analyzeTemplates, generateTemplates } from "#compiler";
import { fileOf, scriptId } from "../ids.ts";
import { warn } from "../report.ts";
import { guard } from "./guard.ts";
import { hostFor } from "./host.ts";
import type { Project } from "./project.ts";

/** Compiles `` html`…` `` in JavaScript and TypeScript files. */
export function templates(project: Project): Plugin {
  return {
    name: "tidos:templates",
    transform: {
      // Before types are stripped, so that errors point into the file as it was written.
      order: "pre",
      filter: { id: scriptId, code: /["']tidos["']/ },
      handler(text, id) {
        const filename = fileOf(id);
        if (!text.includes("html") || !text.includes("`") || !project.includes(filename)) return null;
        return guard(project, this, id, async () => {
          const analysis = analyzeTemplates(text, { filename });
          if (!analysis) return null;
          const { code, map, warnings } = generateTemplates(analysis, await hostFor(project, this, analysis));
          for (const warning of warnings) warn(this, warning);
          return { code, map };
        });
      },
    },
  };
}

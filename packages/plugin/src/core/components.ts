import { readFileSync } from "node:fs";
import type { Plugin, PluginContext, SourceDescription } from "rollup";
import { analyze, decodeSource, generate } from "#compiler";
import { componentId, fileOf } from "../ids.ts";
import { isFile } from "../paths.ts";
import { warn } from "../report.ts";
import { guard } from "./guard.ts";
import { hostFor } from "./host.ts";
import type { Project } from "./project.ts";

/** Compiles `.tidos` files. */
export function components(project: Project): Plugin {
  return {
    name: "tidos",
    api: { options: project.options },

    // Bundlers read every file as UTF-8, which garbles UTF-16 and hides bytes that are no text.
    load: {
      filter: { id: componentId },
      handler(id) {
        const file = fileOf(id);
        if (!project.includes(file)) return null;
        project.bundler.admit?.(this, id);
        if (!isFile(file)) return null;
        this.addWatchFile(file);
        return guard(project, this, id, () => ({ code: decodeSource(readFileSync(file), file), moduleType: "js" }));
      },
    },

    transform: {
      filter: { id: componentId },
      handler(text, id) {
        return project.includes(fileOf(id)) ? guard(project, this, id, () => compile(project, this, text, id)) : null;
      },
    },

    // The result also depends on other files: those it names must exist, and no other may have its class.
    shouldTransformCachedModule: ({ id }) => componentId.test(id) || null,
  };
}

async function compile(project: Project, context: PluginContext, text: string, id: string): Promise<SourceDescription> {
  const filename = fileOf(id);
  const { cssLayer } = project.options;
  const analysis = analyze(text, { filename, scopeId: project.scopes.idOf(filename), cssLayer });
  const className = project.scopes.claim(analysis.source);
  const { code, map, warnings, scoped } = generate(analysis, await hostFor(project, context, analysis));
  for (const warning of warnings) warn(context, warning);
  project.bundler.onCompiled?.(context, id, {
    className,
    css: scoped?.css ?? [],
    shape: JSON.stringify([
      [...(scoped?.tags ?? [])].sort(),
      scoped?.rootClass,
      scoped?.passedClass,
      analysis.styles.map(({ media, global }, index) => [media, global, !scoped?.css[index]]),
    ]),
    needs: analysis,
  });
  return { code, map };
}

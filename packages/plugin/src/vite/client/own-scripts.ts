// A component's own scripts, as modules for the browser. They exist only in memory, and hold only the script's text, so
// nothing else of the component's file can reach a bundle or its source map.
import { basename, dirname, join, resolve } from "node:path";
import MagicString from "magic-string";
import { type DevEnvironment, type Environment, normalizePath, type Plugin, type Rollup } from "vite";
import type { InlineScript, SourceFile } from "#compiler";
import { ownExtension, ownFile } from "../../own-files.ts";
import { missingScript } from "../../shared/diagnostics.ts";
import { componentOfScript, ownScriptId } from "../../shared/ids.ts";
import { failAtImport } from "../../shared/report.ts";

const mounterFile = normalizePath(ownFile(`../../runtime/src/browser/mount${ownExtension}`));

/** The id of the module that a page loads for a script. It names no file, but lies beside the component's. */
export function ownScriptEntry({ config }: Environment, component: string, { index }: InlineScript): string {
  // The id of another plugin's virtual module starts with a NUL, and need not be absolute.
  return `${normalizePath(resolve(config.root, component.replace("\0", "")))}.script${index}.js`;
}

/** Keeps the line and the column that the script has in its file. */
function scriptModule(source: SourceFile, { start, text }: InlineScript): Rollup.SourceDescription {
  const { line, column } = source.positionAt(start);
  const code = "\n".repeat(line) + " ".repeat(column) + text;
  const { mappings } = new MagicString(code).generateMap({ hires: "boundary" });
  return {
    code,
    map: { version: 3, sources: [basename(source.filename)], sourcesContent: [code], names: [], mappings },
  };
}

function entryModule(scriptId: string, { marker, scopeClass }: InlineScript): Rollup.SourceDescription {
  const from = JSON.stringify(`./${basename(scriptId)}`);
  const mounting = `import { mount } from ${JSON.stringify(mounterFile)};
import call from ${from};
mount("${marker}", call, "${scopeClass}");`;
  return { code: marker ? mounting : `import ${from};`, map: { mappings: "" } };
}

/** Takes the scripts of the components that the server compiles, and gives them to the browser's environment. */
export class OwnScripts {
  readonly #modules = new Map<string, Rollup.SourceDescription>();
  #devClient: DevEnvironment | undefined;

  /** Returns the id of the script's entry. */
  add(environment: Environment, source: SourceFile, script: InlineScript): string {
    const entry = ownScriptEntry(environment, source.filename, script);
    const scriptId = entry.replace(/js$/, "ts");
    this.#set(scriptId, scriptModule(source, script));
    this.#set(entry, entryModule(scriptId, script));
    return entry;
  }

  has(id: string): boolean {
    return this.#modules.has(id);
  }

  #set(id: string, module: Rollup.SourceDescription): void {
    if (this.#modules.get(id)?.code === module.code) return;
    this.#modules.set(id, module);
    const graph = this.#devClient?.moduleGraph;
    const served = graph?.getModuleById(id);
    if (served) graph!.invalidateModule(served);
  }

  plugins(): Plugin[] {
    const modules = this.#modules;
    const applyToEnvironment = ({ config }: Pick<Environment, "config">): boolean => config.consumer === "client";
    const provide: Plugin = {
      name: "tidos:own-scripts",
      enforce: "pre",
      applyToEnvironment,
      configureServer: ({ environments }) => void (this.#devClient = environments.client),
      resolveId: {
        order: "pre",
        filter: { id: ownScriptId },
        // In dev the id is a URL's path.
        handler(id, importer) {
          const base = importer && id.startsWith(".") ? dirname(importer) : this.environment.config.root;
          const paths = [join(base, id), resolve(id.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, ""))];
          return paths.map(normalizePath).find((path) => modules.has(path));
        },
      },
      load: { filter: { id: ownScriptId }, handler: (id) => modules.get(id) },
    };
    const resolveImports: Plugin = {
      name: "tidos:own-script-imports",
      enforce: "pre",
      applyToEnvironment,
      async resolveId(id, importer, options) {
        if (!importer || !modules.has(importer) || id.startsWith("\0") || URL.canParse(id)) return null;
        // Vite looks for a package beside its importer only if that is a file, and else from the project's root.
        const from = /^[./]/.test(id) ? importer : componentOfScript(importer);
        // The bundler's own error would name the module, and a line of its compiled code.
        return (await this.resolve(id, from, options)) ?? failAtImport(this, missingScript(id), id, importer);
      },
    };
    return [provide, resolveImports];
  }
}

import { createServerModuleRunner, type DevEnvironment } from "vite";
import {
  ESModulesEvaluator,
  type EvaluatedModuleNode,
  EvaluatedModules,
  type ModuleEvaluator,
  type ModuleRunner,
} from "vite/module-runner";
import { componentId, stylesheetId, svgId } from "../../shared/ids.ts";
import { isOwnModule } from "../own-modules.ts";

/**
 * Runs the server module in dev. After an edit Vite restarts the whole program, so that a module which registers a
 * route does not do it twice. This runner does too, but keeps the modules for which running again would change nothing.
 */
export function createRunner(environment: DevEnvironment): ModuleRunner {
  /** The code of each module that ran to its end. */
  const finished = new WeakMap<Readonly<EvaluatedModuleNode>, string>();
  const usual: ModuleEvaluator = new ESModulesEvaluator();
  const evaluator: ModuleEvaluator = {
    startOffset: usual.startOffset,
    runExternalModule: (file) => usual.runExternalModule(file),
    async runInlinedModule(context, code, module) {
      finished.delete(module);
      await usual.runInlinedModule(context, code, module);
      finished.set(module, code);
    },
  };

  function canKeep(module: EvaluatedModuleNode): boolean {
    if (!module.meta || !module.exports) return false;
    // Node keeps these itself.
    if ("externalize" in module.meta) return true;
    const current = environment.moduleGraph.getModuleById(module.id)?.transformResult;
    return Boolean(current) && current?.code === finished.get(module) && holdsNoState(module);
  }

  return createServerModuleRunner(environment, { evaluator, evaluatedModules: new PartlyClearedModules(canKeep) });
}

/** Of a component's frontmatter only the imports and exports run when it loads. */
function holdsNoState({ id, exports }: EvaluatedModuleNode): boolean {
  if (isOwnModule(id)) return true;
  const isCompiled = [componentId, stylesheetId, svgId].some((pattern) => pattern.test(id));
  return isCompiled && Object.keys(exports).every((name) => name === "default");
}

class PartlyClearedModules extends EvaluatedModules {
  readonly #canKeep: (module: EvaluatedModuleNode) => boolean;

  constructor(canKeep: (module: EvaluatedModuleNode) => boolean) {
    super();
    this.#canKeep = canKeep;
  }

  override clear(): void {
    const stale = new Set([...this.idToModuleMap.values()].filter((module) => !this.#canKeep(module)));
    // A set's iterator also visits what is added meanwhile.
    for (const module of stale) {
      for (const id of module.importers) {
        const importer = this.getModuleById(id);
        if (importer) stale.add(importer);
      }
    }
    const kept = [...this.urlToIdModuleMap].filter(([, module]) => !stale.has(module));
    super.clear();
    for (const [url, module] of kept) {
      this.idToModuleMap.set(module.id, module);
      this.urlToIdModuleMap.set(url, module);
      this.fileToModulesMap.set(module.file, (this.fileToModulesMap.get(module.file) ?? new Set()).add(module));
    }
  }
}

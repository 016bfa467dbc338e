import type { HookFilter, Plugin, RollupLog, SourceDescription } from "rollup";
import { corePlugins } from "../core/index.ts";
import { PluginState } from "../core/state.ts";
import { passesFilter } from "../shared/hook-filters.ts";
import { printWarning, toError } from "./logs.ts";
import type { Setup } from "./setup.ts";
import { specifierOf } from "./urls.ts";

type HookName = "resolveId" | "load" | "transform";

interface Hook {
  filter?: HookFilter;
  handler(...parameters: unknown[]): string | SourceDescription | null | undefined;
}

/** Calls the hooks of the core plugins as Rollup would, but synchronously. */
export class PluginRunner {
  readonly #plugins: Plugin[];
  readonly root: string;
  readonly state: PluginState;
  /** As much of Rollup's plugin context as the core uses. */
  readonly context = {
    meta: {},
    addWatchFile(): void {},
    warn: printWarning,
    error: (log: RollupLog): never => {
      throw toError({ ...log, message: log.message + this.#advice(log.code) });
    },
  };

  constructor({ root, options }: Setup) {
    const state = new PluginState(options, { name: "Node", specifierOf });
    state.setRoot(root);
    this.root = root;
    this.state = state;
    this.#plugins = corePlugins(state);
  }

  resolveId(specifier: string, importer: string | undefined): string | undefined {
    return this.#first("resolveId", [specifier, importer], specifier)?.code;
  }

  load(id: string): SourceDescription | undefined {
    return this.#first("load", [id], id);
  }

  /** No module is transformed by two of the core plugins, so there are no source maps to combine. */
  transform(code: string, id: string): SourceDescription | undefined {
    return this.#first("transform", [code, id], id, code);
  }

  #first(name: HookName, parameters: unknown[], id: string, code?: string): SourceDescription | undefined {
    for (const plugin of this.#plugins) {
      const hook = plugin[name] as Hook | undefined;
      const result = hook && passesFilter(hook.filter, id, code) && hook.handler.apply(this.context, parameters);
      if (result) return typeof result === "string" ? { code: result } : result;
    }
    return undefined;
  }

  /** For the errors that tell the user to set an option, which `tidos/register` does not have. */
  #advice(code: string | undefined): string {
    return code === "translation-off" ? `\ntidos/register found no translations/<locale>/*.ftl in ${this.root}.` : "";
  }
}

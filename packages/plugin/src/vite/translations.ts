import type { Plugin } from "vite";
import { isFluentFile } from "#i18n";
import type { PluginState } from "../core/state.ts";
import { isWithin } from "../shared/paths.ts";
import { messagesId } from "../shared/translation-ids.ts";

/** Tells `negotiate` the site's base, and reloads the messages in dev when an `.ftl` file changes or is added. */
export function watchTranslations(state: PluginState): Plugin {
  return {
    name: "tidos:i18n-watch",

    configResolved({ base }) {
      state.translations.base = base;
    },

    hotUpdate({ file }) {
      const { directory, callers } = state.translations;
      if (!directory || !isFluentFile(file) || !isWithin(directory, file)) return undefined;
      const graph = this.environment.moduleGraph;
      const messages = graph.getModuleById(messagesId) ?? [];
      const modules = [messages, ...[...callers].map((caller) => [...(graph.getModulesByFile(caller) ?? [])])].flat();
      for (const module of modules) graph.invalidateModule(module);
      return modules;
    },
  };
}

import type { Plugin } from "vite";
import { isFluentFile } from "#i18n";
import type { Project } from "../core/project.ts";
import { isWithin } from "../paths.ts";
import { messagesId } from "./ids.ts";

/** Tells `negotiate` the site's base, and has `vite dev` follow the `.ftl` files, new ones too. */
export function followTranslations(project: Project): Plugin {
  return {
    name: "tidos:i18n-follow",

    configResolved({ base }) {
      project.translations.base = base;
    },

    hotUpdate({ file }) {
      const { directory, callers } = project.translations;
      if (!directory || !isFluentFile(file) || !isWithin(directory, file)) return undefined;
      const graph = this.environment.moduleGraph;
      const messages = graph.getModuleById(messagesId) ?? [];
      const modules = [messages, ...[...callers].map((caller) => [...(graph.getModulesByFile(caller) ?? [])])].flat();
      for (const module of modules) graph.invalidateModule(module);
      return modules;
    },
  };
}

import type { Plugin } from "rollup";
import { translationModules } from "../i18n/modules.ts";
import { components } from "./components.ts";
import { missingModules } from "./missing-modules.ts";
import type { Project } from "./project.ts";
import { stylesheets } from "./stylesheets.ts";
import { templates } from "./templates.ts";

/** The plugins that Rollup and Vite have in common. */
export function corePlugins(project: Project): Plugin[] {
  return [components(project), templates(project), stylesheets(project), translationModules(project), missingModules()];
}

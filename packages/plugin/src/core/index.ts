import type { Plugin } from "rollup";
import { translationModules } from "./translation-modules.ts";
import { components } from "./components.ts";
import { checkExtensionCase } from "./extension-case.ts";
import { missingModules } from "./missing-modules.ts";
import type { PluginState } from "./state.ts";
import { stylesheets } from "./stylesheets.ts";
import { svgFiles } from "./svg-files.ts";
import { templates } from "./templates.ts";

/** The plugins that Rollup and Vite have in common. */
export function corePlugins(state: PluginState): Plugin[] {
  return [
    components(state),
    checkExtensionCase(state),
    templates(state),
    stylesheets(state),
    svgFiles(state),
    translationModules(state),
    missingModules(),
  ];
}

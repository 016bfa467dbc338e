import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { PluginOption, UserConfig } from "vite";

/** Whether the CSS has an import or a URL, which Vite resolves even in a project with no CSS tools. */
export function referencesFiles(css: string): boolean {
  return /@import|url\(|image-set\(/i.test(css);
}

/** Whether PostCSS, lightningcss or another plugin might transform plain CSS. It errs towards true. */
export async function hasCssTools({ css, plugins, root }: UserConfig): Promise<boolean> {
  if (css?.postcss !== undefined || css?.transformer === "lightningcss") return true;
  return (await hasOtherTransforms(plugins)) || hasPostcssConfig(resolve(root ?? ""));
}

async function hasOtherTransforms(option: PluginOption): Promise<boolean> {
  const plugin = await option;
  if (!plugin) return false;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(hasOtherTransforms))).includes(true);
  // These hooks can bring in further plugins, or a PostCSS config.
  const hooks = ["transform", "config", "configResolved", "applyToEnvironment"];
  return !/^tidos(?::|$)/.test(plugin.name) && hooks.some((hook) => hook in plugin);
}

function hasPostcssConfig(folder: string): boolean {
  try {
    const names = readdirSync(folder);
    if (names.some((name) => /^(?:postcss\.config\.|\.postcssrc)/.test(name))) return true;
    if (names.includes("package.json") && JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).postcss)
      return true;
  } catch {
    return true;
  }
  return dirname(folder) !== folder && hasPostcssConfig(dirname(folder));
}

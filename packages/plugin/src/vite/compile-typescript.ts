import type { PluginContext, SourceDescription } from "rollup";
import * as vite from "vite";
import type { SourceMap } from "#compiler";

/** Options of Vite's own plugin, which its transform functions do not take. */
const pluginOptions = new Set(["include", "exclude", "jsxInject", "jsxRefreshInclude", "jsxRefreshExclude"]);

function transformOptions(options: object | false | undefined): object {
  return Object.fromEntries(Object.entries(options || {}).filter(([name]) => !pluginOptions.has(name)));
}

/** Compiles a component's TypeScript as Vite would a `.ts` file beside it: with its `tsconfig.json`, and its target. */
export async function compileTypeScript(
  context: PluginContext,
  filename: string,
  { code, map }: { code: string; map: SourceMap },
): Promise<SourceDescription> {
  const config = (context as unknown as vite.Rollup.PluginContext).environment.getTopLevelConfig();
  const name = `${filename}.ts`;
  // Vite 8 has Oxc, and Vite 7 has esbuild.
  const { transformWithOxc, transformWithEsbuild } = { ...vite } as Partial<typeof vite>;
  const result = transformWithOxc
    ? await transformWithOxc(code, name, transformOptions(config.oxc), map, config)
    : await transformWithEsbuild!(code, name, transformOptions(config.esbuild), map, config);
  return { code: result.code, map: { ...map, mappings: result.map?.mappings ?? "", names: result.map?.names ?? [] } };
}

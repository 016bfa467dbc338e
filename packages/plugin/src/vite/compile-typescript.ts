import type { PluginContext, SourceDescription } from "rollup";
import * as vite from "vite";
import type { SourceMap } from "#compiler";

/** The options of Oxc and esbuild that say how decorators and `using` are compiled. */
const loweringOptions = new Set([
  "target",
  "decorator",
  "typescript",
  "assumptions",
  "tsconfig",
  "tsconfigRaw",
  "supported",
  "keepNames",
]);

function transformOptions(options: object | false | undefined): object {
  return Object.fromEntries(Object.entries(options || {}).filter(([name]) => loweringOptions.has(name)));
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

import { basename, join } from "node:path";
import type { PluginContext } from "rollup";
import type { Environment, ResolvedConfig } from "vite";
import { componentInBrowser } from "../shared/diagnostics.ts";
import { fileOf } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { messageWithCode } from "../shared/report.ts";

/** The core is typed for Rollup, whose context lacks what Vite adds to it. */
export function environmentOf(context: PluginContext): Environment {
  return (context as unknown as { environment: Environment }).environment;
}

/** `process.env.VITEST` would not do: a real dev server inherits it when a test starts one. */
export function isVitest(config: Pick<ResolvedConfig, "plugins">): boolean {
  return config.plugins.some(({ name }) => name === "vitest" || name.startsWith("vitest:"));
}

export function needsSourceMaps(context: PluginContext): boolean {
  const { mode, config } = environmentOf(context);
  if (mode !== "build") return true;
  return (
    Boolean(config.build.sourcemap) || [config.build.rollupOptions.output].flat().some((output) => output?.sourcemap)
  );
}

/** Whether the public folder has a file for a URL such as `/logo.svg`. */
export function isPublicFile(context: PluginContext, path: string): boolean {
  const { publicDir } = environmentOf(context).config;
  return Boolean(publicDir) && isFile(join(publicDir, path));
}

export function refuseInBrowser(context: PluginContext, id: string): void {
  const environment = environmentOf(context);
  // Vitest loads the tests that use a DOM through the client environment.
  if (environment.config.consumer === "server" || isVitest(environment.getTopLevelConfig())) return;
  const problem = componentInBrowser(basename(fileOf(id)));
  context.error({ code: problem.code, message: messageWithCode(problem), id: fileOf(id) });
}

/** Keeps separate state for each Vite environment, since one plugin instance may serve several. */
export function perEnvironment<State>(
  create: (environment: Environment) => State,
): (environment: Environment) => State {
  const states = new WeakMap<Environment, State>();
  return (environment) => {
    if (!states.has(environment)) states.set(environment, create(environment));
    return states.get(environment)!;
  };
}

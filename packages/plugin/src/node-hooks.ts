// The module hooks behind `tidos/register`. They serve both of Node's interfaces, so each returns a promise only if
// the next hook in the chain does.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import type { MaybePromise } from "./shared/maybe-promise.ts";
import { loadModule, type NextLoad } from "./node/load.ts";
import { PluginRunner } from "./node/plugin-runner.ts";
import { type NextResolve, resolveImport } from "./node/resolve.ts";
import { findSetup, type Launch } from "./node/setup.ts";

export type { Launch };

let runner: PluginRunner;

export function initialize(launch: Launch): void {
  runner = new PluginRunner(findSetup(launch));
}

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve,
): MaybePromise<ResolveFnOutput> {
  return resolveImport(runner, specifier, context, next);
}

export function load(url: string, context: LoadHookContext, next: NextLoad): MaybePromise<LoadFnOutput> {
  return loadModule(runner, url, context, next);
}

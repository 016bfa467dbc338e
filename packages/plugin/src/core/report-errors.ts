import type { PluginContext } from "rollup";
import { fail } from "../report.ts";
import type { PluginState } from "./state.ts";

/** Runs `work` for the module `id`, and turns a `CompileError` into a bundler error with a location. */
export async function reportErrors<Result>(
  state: PluginState,
  context: PluginContext,
  id: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    state.bundler.onError?.(context, id, error);
    fail(context, error);
  }
}

import type { PluginContext } from "rollup";
import { fail } from "../shared/report.ts";
import type { MaybePromise } from "../shared/maybe-promise.ts";
import type { PluginState } from "./state.ts";

/** Runs `work` for the module `id`, and turns a `CompileError` into a bundler error with a location. */
export function reportErrors<Result>(
  state: PluginState,
  context: PluginContext,
  id: string,
  work: () => MaybePromise<Result>,
): MaybePromise<Result> {
  function report(error: unknown): never {
    state.bundler.onError?.(context, id, error);
    fail(context, error);
  }

  try {
    const result = work();
    return result instanceof Promise ? result.catch(report) : result;
  } catch (error) {
    report(error);
  }
}

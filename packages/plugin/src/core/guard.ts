import type { PluginContext } from "rollup";
import { fail } from "../report.ts";
import type { Project } from "./project.ts";

/** Runs a hook's work on a module, and reports what it throws. */
export async function guard<Result>(
  project: Project,
  context: PluginContext,
  id: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    project.bundler.onError?.(context, id, error);
    fail(context, error);
  }
}

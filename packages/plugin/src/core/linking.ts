// The core's part in `styles: "linked"`. The rest is Vite's, in `vite/linked/`.
import type { PluginContext } from "rollup";
import type { Host, LinkedHost } from "#compiler";
import type { PluginState } from "./state.ts";

/** Tells the compiler to link a file's styles, if they are linked in this environment. */
export function withLinking(state: PluginState, context: PluginContext, file: string, host: Host): LinkedHost {
  const setup = state.bundler.linkedSetup?.(context);
  if (!setup) return host;
  return { ...host, imports: [...(host.imports ?? []), setup], linked: { scopeId: state.scopeIds.idOf(file) } };
}

// The core's part in `styles: "linked"`. The rest is Vite's, in `vite/linked/`.
import type { PluginContext } from "rollup";
import type { Host, LinkedHost, ScopedBlock } from "#compiler";
import type { StyleLinking } from "#runtime/facts";
import type { PluginState } from "./state.ts";

/** Tells the compiler to link a file's styles, if they are linked in this environment. */
export function withLinking(state: PluginState, context: PluginContext, file: string, host: Host): LinkedHost {
  const setup = state.bundler.linkedSetup?.(context);
  if (!setup) return host;
  return { ...host, imports: [...(host.imports ?? []), setup], linked: { scopeId: state.scopeIds.idOf(file) } };
}

/** Records a `scopedCss()` file, if styles are linked in this environment, and returns where it goes. */
export function linkStylesheet(
  { bundler }: Pick<PluginState, "bundler">,
  context: PluginContext,
  id: string,
  className: string,
  block: ScopedBlock,
): StyleLinking | undefined {
  if (!bundler.linkedSetup?.(context)) return undefined;
  const { css, map, isPageWide, hasLayerOrder, layerStatements } = block;
  // The class that `scopedCss()` returns is on the elements already, so it serves the loader too.
  const linked: StyleLinking = isPageWide
    ? { place: hasLayerOrder ? "around" : "after", loaderClass: className }
    : { place: "sheet" };
  const style = {
    id: className,
    css,
    map,
    layerStatements,
    scopeClass: className,
    isShared: !isPageWide,
    staysWithPage: false,
    linked,
  };
  bundler.onLinked?.(context, id, { styles: [style], scripts: [], scriptAssets: [] });
  return linked;
}

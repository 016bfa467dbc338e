// Rollup, which builds for Vite 7, takes the map of each transform to have one source, and so gives a Sass partial's lines
// to the file that uses it. There the map is taken from Vite's CSS plugin, before Rollup has seen it.
import type { ResolvedConfig } from "vite";
import type { CssMap } from "#compiler";
import { styleId } from "../../shared/ids.ts";

const noMap: CssMap = { version: 3, sources: [], names: [], mappings: "" };

export class CssPluginMaps {
  readonly #runs = new Map<string, { input: string; output: unknown; map: unknown }>();

  watch({ plugins }: ResolvedConfig): void {
    const hook = plugins.find(({ name }) => name === "vite:css")?.transform;
    if (typeof hook !== "object") return;
    const runs = this.#runs;
    const { handler } = hook;
    hook.handler = async function (input, id, options) {
      const result = await handler.call(this, input, id, options);
      if (styleId.test(id) && typeof result === "object")
        runs.set(id, { input, output: result?.code, map: result?.map });
      return result;
    };
  }

  /** It has no mappings if another plugin has changed the CSS too. */
  mapOf(id: string, input: string | undefined, output: string): CssMap {
    const run = this.#runs.get(id);
    const map =
      run && run.input === input && run.output === output ? (run.map as Partial<CssMap> | undefined) : undefined;
    return map?.sources ? (map as CssMap) : noMap;
  }
}

import type { Environment, Rollup } from "vite";
import { perEnvironment } from "../environment.ts";
import type { BrowserBundle } from "./build.ts";

/** The part of a plugin's context that emitting needs. */
type EmitContext = Pick<Rollup.PluginContext, "emitFile" | "getFileName"> & { environment: Environment };

/** Collects what a server's build has for the browser. `clientFolder` writes it out. */
export class BrowserFiles {
  readonly #builds = perEnvironment(() => ({
    published: new Set<string>(),
    scripts: undefined as Promise<BrowserBundle> | undefined,
  }));

  /** Starts over for a rebuild in watch mode. */
  reset(environment: Environment): void {
    const build = this.#builds(environment);
    build.published.clear();
    build.scripts = undefined;
  }

  /** Emits a file into the client folder, and returns its hashed file name. Call it in `renderStart` or `renderChunk`. */
  emit(context: EmitContext, name: string, source: string | Uint8Array): string {
    const fileName = context.getFileName(context.emitFile({ type: "asset", name, source }));
    this.publish(context.environment, fileName);
    return fileName;
  }

  /** Moves an asset that is already emitted from the server's output to the client folder. */
  publish(environment: Environment, fileName: string): void {
    this.#builds(environment).published.add(fileName);
  }

  isPublished(environment: Environment, fileName: string): boolean {
    return this.#builds(environment).published.has(fileName);
  }

  setScripts(environment: Environment, scripts: Promise<BrowserBundle>): void {
    this.#builds(environment).scripts = scripts;
  }

  /** The bundled browser scripts, if there are any. Known from `renderStart` on. */
  async scripts(environment: Environment): Promise<BrowserBundle | undefined> {
    return this.#builds(environment).scripts;
  }
}

import { type Environment, isRunnableDevEnvironment, type Plugin } from "vite";
import type { ModuleRunner } from "vite/module-runner";
import type { Errors } from "../dev/errors.ts";
import { isVitest } from "../environment.ts";
import { respond, serverFile } from "./respond.ts";
import { createRunner } from "./runner.ts";

/** `vite dev`: the server module answers whatever Vite does not. */
export function serveSource(entry: string, errors: Errors): Plugin {
  const runners = new WeakMap<Environment, ModuleRunner>();
  return {
    name: "tidos:serve-source",
    apply: "serve",
    config: (config) => ({ appType: config.appType ?? "custom" }),
    configureServer(server) {
      if (isVitest(server.config)) return undefined;
      const file = serverFile(server.config.root, entry);
      const environment = server.environments.ssr;
      if (!isRunnableDevEnvironment(environment)) {
        throw new Error('Another plugin runs the server outside Node. Leave out the option "server" of tidos().');
      }
      const runner = createRunner(environment);
      runners.set(environment, runner);
      return () => {
        server.middlewares.use(async (request, response) => {
          try {
            const module = await runner.import(file).catch((error: unknown) => {
              errors.noteLoadError(error);
              throw error;
            });
            await respond(module, file, request, response);
          } catch (error) {
            errors.answer(response, error);
          }
        });
      };
    },
    async closeBundle() {
      await runners.get(this.environment)?.close();
    },
  };
}

import { basename, extname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import { isFile } from "../../shared/paths.ts";
import { respond } from "./respond.ts";

/** `vite preview`: the built server answers whatever is not in the client folder. */
export function serveBuild(entry: string): Plugin {
  return {
    name: "tidos:serve-build",
    apply: (_, { isPreview }) => isPreview === true,

    async configurePreviewServer({ config, middlewares }) {
      const { outDir, rollupOptions } = config.environments.ssr!.build;
      const pattern = [rollupOptions.output].flat()[0]?.entryFileNames;
      const names = typeof pattern === "string" ? [pattern] : ["[name].js", "[name].mjs", "[name].cjs"];
      const name = basename(entry, extname(entry));
      const candidates = names.map((each) => resolve(config.root, outDir, each.replace("[name]", name)));
      const file = candidates.find(isFile);
      if (!file) throw new Error(`There is no built server at ${candidates[0]}. Run "vite build" first.`);
      const module = await import(pathToFileURL(file).href);

      return () => {
        middlewares.use((request, response) => {
          // Undo the patches of Vite's compression middleware, which buffers streams and garbles a header array.
          for (const method of ["writeHead", "write", "end", "on"]) Reflect.deleteProperty(response, method);
          respond(module, file, request, response).catch((error: Error) => {
            config.logger.error(String(error?.stack ?? error), { error });
            if (response.headersSent) response.destroy();
            else response.writeHead(500, { "content-type": "text/plain" }).end("Internal Server Error");
          });
        });
      };
    },
  };
}

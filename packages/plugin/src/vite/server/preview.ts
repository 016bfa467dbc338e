import { basename, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin, ResolvedConfig } from "vite";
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

      // Vite's compression holds a stream back, so it is told only of the requests for files.
      const encodings = new WeakMap<object, string | undefined>();
      middlewares.use((request, _, next) => {
        encodings.set(request, request.headers["accept-encoding"]);
        if (!isServedFile(config, request.url!)) delete request.headers["accept-encoding"];
        next();
      });

      return () => {
        middlewares.use((request, response) => {
          if (encodings.get(request)) request.headers["accept-encoding"] = encodings.get(request);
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

function isServedFile({ root, base, environments }: ResolvedConfig, url: string): boolean {
  const path = url.split("?")[0]!.slice(base.length);
  return isFile(join(resolve(root, environments.client!.build.outDir), path));
}

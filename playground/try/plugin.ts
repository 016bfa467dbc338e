import { toNodeHandler } from "srvx/node";
import type { Plugin } from "vite";
import { isLocal } from "./guard.ts";
import { createRoutes } from "./routes.ts";

/** Adds `/try` to the dev server. Nothing in `src` imports this folder, so no build holds any of it. */
export function tryTheLanguage(): Plugin {
  return {
    name: "playground:try",
    apply: (_, { command, isPreview }) => command === "serve" && !isPreview,
    config: () => ({ optimizeDeps: { include: ["prismjs", "@jridgewell/trace-mapping"] } }),

    configureServer(server) {
      const answer = toNodeHandler(createRoutes(server).fetch);
      server.middlewares.use((request, response, next) => {
        const [path = ""] = request.url?.split("?") ?? [];
        if (path !== "/try" && !path.startsWith("/try/")) next();
        else if (!isLocal(request)) response.writeHead(403).end("This page is only for the machine that serves it.");
        // The page's own scripts have an extension, and are Vite's to serve.
        else if (path.includes(".")) next();
        else void answer(request, response);
      });
    },
  };
}

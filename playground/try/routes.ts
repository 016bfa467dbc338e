import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Component } from "tidos";
import { page } from "tidos";
import { build, type Rolldown, type RunnableDevEnvironment, type ViteDevServer } from "vite";
import { compileForSandbox } from "./compile.ts";

// The frame has an origin of its own, so it can read nothing of this site's, and it may load nothing.
const sandboxPolicy = [
  "sandbox allow-scripts",
  "default-src 'none'",
  "script-src 'unsafe-inline' data: blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "frame-ancestors 'self'",
].join("; ");

export function createRoutes(server: ViteDevServer): Hono {
  const routes = new Hono({ strict: false }).basePath("/try");
  let sandbox: Promise<string> | undefined;

  routes.get("/", async () => {
    const { runner } = server.environments.ssr as RunnableDevEnvironment;
    const { default: Try } = await runner.import<{ default: Component }>("/try/Try.tidos");
    // A link in the result must not lead the frame to another site.
    const headers = { "Content-Security-Policy": "frame-src 'self'; frame-ancestors 'none'" };
    return page(Try).toResponse({ headers });
  });

  routes.get("/frame", async (context) => {
    sandbox ??= buildSandbox(server.config.root);
    return context.html(await sandbox, 200, { "Content-Security-Policy": sandboxPolicy });
  });

  routes.post(
    "/compile",
    bodyLimit({ maxSize: 100_000, onError: (context) => context.text("This page takes up to 100 kB.", 413) }),
    async (context) => context.json(compileForSandbox(await context.req.text())),
  );

  return routes;
}

/** The frame's document, which brings its script and the tidos runtime with it. */
async function buildSandbox(root: string): Promise<string> {
  const lib = { entry: "try/sandbox/frame.ts", name: "frame", formats: ["iife" as const] };
  const bundles = await build({ root, configFile: false, logLevel: "warn", build: { write: false, lib } });
  const script = Buffer.from((bundles as [Rolldown.RolldownOutput])[0].output[0].code).toString("base64");
  return `<!doctype html><title>Result</title><script src="data:text/javascript;base64,${script}"></script>`;
}

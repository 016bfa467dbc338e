import type { Connect } from "vite";
import type { Errors } from "./errors.ts";

/**
 * Servers such as Hono and Express catch what a component throws, and answer with a bare 500 that has no overlay
 * and never reloads. This middleware replaces that response with the error page.
 */
export function replaceFailedPages(errors: Errors): Connect.NextHandleFunction {
  return (request, response, next) => {
    if (!errors.areShown) return next();
    const started = performance.now();
    const original = { writeHead: response.writeHead, write: response.write, end: response.end };
    let state: "open" | "kept" | "replaced" = "open";

    function decide(status: number): void {
      state = "kept";
      const error = status >= 500 ? errors.since(started) : undefined;
      if (!error) return;
      // A script that fetches expects the app's own answer, and its page is still there to show the error.
      if (!request.headers.accept?.includes("text/html")) return errors.show(error);
      errors.writePage(response, error);
      state = "replaced";
    }

    for (const method of ["writeHead", "write", "end"] as const) {
      response[method] = ((...parameters: unknown[]) => {
        if (state === "open") decide(method === "writeHead" ? Number(parameters[0]) : response.statusCode);
        if (state === "kept") return Reflect.apply(original[method], response, parameters);
        const callback = parameters.at(-1);
        if (typeof callback === "function") queueMicrotask(() => callback());
        return method === "write" || response;
      }) as never;
    }
    next();
  };
}

import type { ServerResponse } from "node:http";
import type { ViteDevServer } from "vite";
import type { OverlayError } from "./browser/messages.ts";
import type { LoadFailure } from "./load-failures.ts";
import type { OpenPages } from "./open-pages.ts";
import { describe, toOverlayError } from "./overlay-error.ts";
import { devScripts, isLive } from "./page-hooks.ts";

/** Collects compile and render errors, and shows them in Vite's overlay. */
export class Errors {
  readonly #pages: OpenPages;
  #server!: ViteDevServer;
  /** Vite caches a module's failure and rethrows it without recompiling, so this is kept until the next edit. */
  #loadFailure: LoadFailure | undefined;
  #renderError: { time: number; error: OverlayError } | undefined;

  constructor(pages: OpenPages) {
    this.#pages = pages;
  }

  connect(server: ViteDevServer): void {
    this.#server = server;
    // In middleware mode, the log is the only place where `ssrLoadModule` tells of a module that it could not load.
    const { logger } = server.environments.ssr;
    const log = logger.error.bind(logger);
    logger.error = (message, options) => {
      if (options?.error && !this.#loadFailure) this.noteLoadError(options.error);
      log(message, options);
    };
  }

  get loadFailure(): LoadFailure | undefined {
    return this.#loadFailure;
  }

  get areShown(): boolean {
    return isLive(this.#server.config);
  }

  /** `id` is the module that tidos could not compile, if that is the cause. */
  noteLoadError(error: unknown, id?: string): void {
    const ids = this.#loadFailure?.ids ?? new Set<string>();
    this.#loadFailure = { error, ids: id === undefined ? ids : ids.add(id) };
  }

  /** A late error comes after the response has begun, so there will be no error page. */
  noteRenderError(thrown: unknown, late: boolean): void {
    // Converted at once, since the app may go on to rewrite the stack.
    const error = toOverlayError(this.#server, thrown);
    this.#renderError = { time: performance.now(), error };
    if (late) this.show(error);
  }

  /** The error that a request which began at `time` may have failed on. */
  since(time: number): OverlayError | undefined {
    if (this.#renderError && this.#renderError.time >= time) return this.#renderError.error;
    return this.#loadFailure && toOverlayError(this.#server, this.#loadFailure.error);
  }

  /** Forgets all errors, since a file has changed. */
  clear(): void {
    this.#loadFailure = this.#renderError = undefined;
  }

  /** Shows an error over the open pages. */
  show(error: OverlayError): void {
    const { hmr } = this.#server.config.server;
    if (typeof hmr !== "object" || hmr.overlay !== false) this.#pages.send({ type: "error", error });
  }

  log(thrown: unknown): OverlayError {
    const error = toOverlayError(this.#server, thrown);
    this.#server.config.logger.error(describe(error), { timestamp: true });
    return error;
  }

  /** Answers a request whose handler threw. */
  answer(response: ServerResponse, thrown: unknown): void {
    const error = this.log(thrown);
    if (response.headersSent) response.destroy();
    else this.writePage(response, error);
  }

  /** A page that shows the overlay, and reloads at the next edit. */
  writePage(response: ServerResponse, error: OverlayError): void {
    const scripts = this.areShown ? devScripts(this.#server.config) : [];
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    response.writeHead(500, "Internal Server Error", { "content-type": "text/html; charset=utf-8" });
    response.end(
      `<!doctype html><html lang="en" data-tidos-error="${escape(JSON.stringify(error))}"><head><meta charset="utf-8">` +
        `<title>Error</title>${scripts.map((url) => `<script type="module" src="${escape(url)}"></script>`).join("")}</head>` +
        `<body><pre>${escape(describe(error))}</pre></body></html>`,
    );
  }
}

function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}

import type { Plugin } from "vite";
import type { BundlerHooks } from "../../core/state.ts";
import { environmentOf } from "../environment.ts";
import { clientScript } from "./client-script.ts";
import { Edits } from "./edits.ts";
import { Errors } from "./errors.ts";
import { OpenPages } from "./open-pages.ts";
import { pageHooks } from "./page-hooks.ts";
import { replaceFailedPages } from "./failed-pages.ts";

interface LiveEditing {
  bundler: BundlerHooks;
  errors: Errors;
  pages: OpenPages;
  plugins: Plugin[];
}

/** What `vite dev` does for the open page: new styles, reloads and the error overlay. */
export function liveEditing(): LiveEditing {
  const pages = new OpenPages();
  const errors = new Errors(pages);
  const edits = new Edits(pages, errors);
  const plugin: Plugin = {
    name: "tidos:live-editing",
    apply: "serve",
    configureServer(server) {
      pages.connect(server);
      errors.connect(server);
      server.middlewares.use(replaceFailedPages(errors));
    },
    hotUpdate: {
      // Other plugins may add to an update's modules, or handle the update themselves.
      order: "post",
      handler(update) {
        return this.environment.config.consumer === "server" ? edits.apply(this.environment, update) : undefined;
      },
    },
  };
  return {
    bundler: {
      onCompiled(context, id, styles) {
        const environment = environmentOf(context);
        if (environment.mode === "dev") edits.recordCompiled(environment, id, styles);
      },
      onError(context, id, error) {
        if (environmentOf(context).mode === "dev") errors.noteLoadError(error, id);
      },
    },
    errors,
    pages,
    plugins: [plugin, clientScript(), pageHooks(errors)],
  };
}

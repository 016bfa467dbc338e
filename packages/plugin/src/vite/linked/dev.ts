import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from "vite";
import { joinCss } from "#compiler";
import { loaderFile } from "#runtime/facts";
import { clientFileOf, componentId, scriptId, scriptUrlId, stylesheetId, svgId } from "../../shared/ids.ts";
import { isFile } from "../../shared/paths.ts";
import { devUrl, devUrlOfFile } from "../urls.ts";
import { devMapComment } from "../css/maps.ts";
import type { CssOptions } from "../css/options.ts";
import type { OpenPages } from "../dev/open-pages.ts";
import { devHooksKey } from "../dev/page-hooks.ts";
import { type LinkedModule, stylesheetsOf } from "./files.ts";
import { loaderCode, loaderTable, updateCode } from "./loader.ts";
import { scriptClass, type LinkedModules } from "./modules.ts";

const folder = "@tidos/linked/";
const updateFile = "update.js";

/** The module that turns linked styles on in dev, where a file's URL follows from its name. */
export function devSetupCode({ config }: Pick<DevEnvironment, "config">): string {
  return `import { linkStyles } from "tidos/internal";
const linker = linkStyles((name) => ${JSON.stringify(devUrl(config, folder))} + name);
// In middleware mode, the app may render with a copy of the runtime that Node loaded.
(globalThis[Symbol.for("${devHooksKey}")] ?? {}).linker = linker;
`;
}

/** Serves the stylesheets and the loader from what has been compiled so far, and tells open pages when they change. */
export function serveLinkedFiles(recorded: LinkedModules, pages: OpenPages, cssOptions: CssOptions): Plugin {
  /** When each module had last been invalidated as it was compiled here. */
  const compiled = new WeakMap<EnvironmentModuleNode, number>();

  /** Compiles a module without running it. That records its styles, and adds its imports to the module graph. */
  async function compile({ pluginContainer }: DevEnvironment, module: EnvironmentModuleNode): Promise<void> {
    compiled.set(module, lastInvalidation(module));
    try {
      const loaded = (await pluginContainer.load(module.id!)) ?? readFileSync(module.file!, "utf8");
      await pluginContainer.transform(typeof loaded === "string" ? loaded : loaded.code, module.id!);
    } catch {
      // The error is reported when a request imports the module. Until then the other styles are of use.
    }
  }

  /** Vite compiles a module at its first import. But a lazy chunk's CSS must be in the page before its markup arrives. */
  async function compileLazyModules(environment: DevEnvironment): Promise<void> {
    const isDue = (module: EnvironmentModuleNode): boolean =>
      [componentId, scriptId, stylesheetId, svgId].some((pattern) => pattern.test(module.id!)) &&
      !module.transformResult &&
      compiled.get(module) !== lastInvalidation(module);
    for (;;) {
      const due = [...environment.moduleGraph.idToModuleMap.values()].filter(isDue);
      if (due.length === 0) return;
      await Promise.all(due.map((module) => compile(environment, module)));
    }
  }

  function serverEnvironments(server: ViteDevServer): DevEnvironment[] {
    return Object.values(server.environments).filter(({ config }) => config.consumer === "server");
  }

  function modulesOf(server: ViteDevServer): LinkedModule[] {
    return serverEnvironments(server)
      .flatMap((environment) => recorded.among(environment, [...environment.moduleGraph.idToModuleMap.keys()]))
      .filter(({ file, styles }) => styles.length === 0 || file.startsWith("\0") || isFile(file));
  }

  /** A page that is open already needs a new URL for each new version of a stylesheet. A render prints the plain one. */
  function contentOf(server: ViteDevServer, name: string): string {
    const { config } = server.environments.client;
    const modules = modulesOf(server);
    const sheets = new Map(stylesheetsOf(modules).map((sheet) => [sheet.name, sheet]));
    const plainUrl = (sheet: string): string => devUrl(config, folder + sheet);
    const versionedUrl = (sheet: string): string =>
      `${plainUrl(sheet)}?v=${createHash("sha256")
        .update(sheets.get(sheet)?.css ?? "")
        .digest("hex")
        .slice(0, 8)}`;
    const sources = { build: "", script: (file: string) => devUrlOfFile(config, file), links: {} };
    if (name === loaderFile) return loaderCode(loaderTable(modules, { ...sources, stylesheet: plainUrl }));
    // A page may still link a block that an edit has removed, and gets an empty sheet for it.
    if (name !== updateFile) {
      const sheet = sheets.get(name) ?? joinCss([]);
      return sheet.css + (cssOptions.showsDevMaps(server.config) ? devMapComment(sheet, config) : "");
    }
    const retired = [...sheets.keys()].map(plainUrl);
    return updateCode(loaderTable(modules, { ...sources, stylesheet: versionedUrl, retired }), modules);
  }

  return {
    name: "tidos:linked-dev",
    apply: "serve",
    enforce: "pre",

    configureServer(server) {
      let queue = Promise.resolve();
      let isServed = false;
      let timer: NodeJS.Timeout | undefined;
      // One request compiles many modules, and the pages need to hear of them only once.
      recorded.onChange = (): void => {
        if (!isServed || timer) return;
        timer = setTimeout(() => {
          timer = undefined;
          pages.send({ type: "linked" });
        }, 10).unref();
      };

      server.middlewares.use((request, response, next) => {
        const [, name] = request.url!.split("?")[0]!.split(`/${folder}`);
        if (!name) return next();
        queue = queue
          .then(async () => {
            await Promise.all(serverEnvironments(server).map(compileLazyModules));
            isServed = true;
            const body = contentOf(server, name);
            response.writeHead(200, {
              ...server.config.server.headers,
              "content-type": `text/${name.endsWith(".js") ? "javascript" : "css"}; charset=utf-8`,
              "cache-control": "no-cache",
            });
            response.end(body);
          })
          .catch(next);
      });
    },

    // A build lists these scripts in one place. Here each registers itself as it loads.
    transform: {
      filter: { id: scriptUrlId },
      handler(code, id) {
        const { environment } = this;
        if (environment.config.consumer !== "server") return null;
        const file = clientFileOf(id, environment.config.root)!;
        const values = [devUrlOfFile(environment.config, file), scriptClass(environment, file)];
        recorded.onChange?.(environment);
        const call = `registerScript(${values.map((value) => JSON.stringify(value)).join(", ")});`;
        return { code: `${code}\nimport { registerScript } from "tidos/internal";\n${call}`, map: null };
      },
    },
  };
}

function lastInvalidation(module: EnvironmentModuleNode): number {
  return Math.max(module.lastInvalidationTimestamp, module.lastHMRTimestamp);
}

// Checks each page that the dev server renders, and logs what it finds at the source of the elements.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { type Environment, normalizePath, type Plugin, type ViteDevServer } from "vite";
import {
  type Analysis,
  checkPage,
  describeNotice,
  type Diagnostic,
  type Host,
  isInstalled,
  lastAtOrBefore,
  renderedNesting,
  SourceFile,
  type WarningLevels,
  warningLevel,
} from "#compiler";
import type { Notice, RenderedPage } from "#runtime/facts";
import type { BundlerHooks } from "../../core/state.ts";
import { ownExtension, ownFile } from "../../own-files.ts";
import { messageWithCode } from "../../shared/report.ts";
import { environmentOf, isVitest } from "../environment.ts";
import {
  callersAtFault,
  type KnownFile,
  knownFile,
  type Place,
  plainFile,
  tagsThatLoseClasses,
} from "./page-places.ts";
import { callsIn, mapStack } from "./stack.ts";

const moduleId = "virtual:tidos/locator";
const event = "tidos:rendered";
const globals = globalThis as Record<symbol, unknown>;

/** A finding in terms of the source. A path has the tags around a node, and ends in that node. */
interface PlacedFinding extends Pick<ReturnType<typeof checkPage>[number], "describe"> {
  path: Place[];
  otherPath: Place[];
}

function isChecked(environment: Environment): boolean {
  return environment.mode === "dev" && !isVitest(environment.getTopLevelConfig());
}

export class PageCheck {
  readonly #levels: WarningLevels | undefined;
  readonly #files = new Map<number, KnownFile>();
  readonly #numbers = new Map<string, number>();
  /** By name, the files that tidos does not compile, and whose JSX has had a finding. */
  readonly #plainFiles = new Map<string, KnownFile>();
  readonly #logged = new Set<string>();
  #count = 0;
  /** Names the global through which a render in this process reaches this server, and no other. */
  readonly #key = `tidos.pages.${randomUUID()}`;

  constructor(levels: WarningLevels | undefined) {
    this.#levels = levels;
  }

  readonly locator: NonNullable<BundlerHooks["locator"]> = (context, analysis) =>
    isChecked(environmentOf(context)) ? this.#register(analysis) : undefined;

  #register(analysis: Analysis): Host["locator"] {
    const { source } = analysis;
    let file = this.#numbers.get(source.filename) ?? 0;
    if (this.#files.get(file)?.source.text !== source.text) {
      this.#files.delete(file);
      file = ++this.#count;
      this.#numbers.set(source.filename, file);
      this.#files.set(file, knownFile(file, analysis));
    }
    return { module: moduleId, file };
  }

  plugin(): Plugin {
    const key = Symbol.for(this.#key);
    // In a restart, the new server is configured before the old one closes.
    const receiverOf = new WeakMap<object, unknown>();
    return {
      name: "tidos:page-check",
      apply: "serve",
      configureServer: (server) => {
        const { config, environments } = server;
        // The response need not wait for the check.
        const receive = (page: RenderedPage): void => void setImmediate(() => this.#check(page, server));
        receiverOf.set(config, (globals[key] = receive));
        for (const { config, hot } of Object.values(environments))
          if (config.consumer === "server") hot.on(event, receive);
      },
      closeBundle() {
        if (globals[key] === receiverOf.get(this.environment.getTopLevelConfig())) delete globals[key];
      },
      transform: {
        filter: { id: /\/runtime\/src\/jsx-dev-runtime\.[jt]s$/ },
        // An app may be all JSX, with no compiled markup to bring the locator.
        handler(code, id) {
          const isOurs = id === normalizePath(ownFile(`../../runtime/src/jsx-dev-runtime${ownExtension}`));
          return isOurs && isChecked(this.environment) ? { code: `${code}\nimport "${moduleId}";`, map: null } : null;
        },
      },
      resolveId: { filter: { id: /^virtual:tidos\/locator$/ }, handler: () => `\0${moduleId}` },
      load: {
        filter: { id: /^\0virtual:tidos\/locator$/ },
        // The server's code may run outside Node, in workerd say, with globals of its own.
        handler: () => `import { createLocator } from "tidos/internal";
const send = (page) => import.meta.hot?.send(${JSON.stringify(event)}, page);
export default createLocator((page) => (globalThis[Symbol.for(${JSON.stringify(this.#key)})] ?? send)(page));
`,
      },
    };
  }

  #plainFile(filename: string): KnownFile {
    const text = readFileSync(filename, "utf8");
    if (this.#plainFiles.get(filename)?.source.text !== text)
      this.#plainFiles.set(filename, plainFile(++this.#count, new SourceFile(filename, text)));
    return this.#plainFiles.get(filename)!;
  }

  /** The places that a notice names by a call stack, the innermost first. */
  #callersOf(notice: Notice, server: ViteDevServer): Place[] {
    const jsxTag = notice.kind === "droppedCode" ? notice.jsxTag : undefined;
    const stack = "stack" in notice ? notice.stack : (jsxTag?.stack ?? "");
    return callsIn(mapStack(server, stack)).flatMap((call) => {
      const filename = normalizePath(call.file);
      const compiled = this.#files.get(this.#numbers.get(filename) ?? 0);
      const file = compiled ?? (jsxTag && this.#plainFile(filename));
      // A JSX compiler counts the lines of what tidos has made of a file. In MDX it is more exact than the source map.
      const { line = call.line, column = call.column } = (!compiled && jsxTag) || call;
      return file ? { file, offset: file.source.offsetAt({ line: line - 1, column: column - 1 }) } : [];
    });
  }

  #findings(page: RenderedPage, server: ViteDevServer, isOwn: (place: Place) => boolean): PlacedFinding[] {
    const placesOf = (origins: RenderedPage["paths"][number] = []): Place[] =>
      origins.flatMap(([number, offset, passedClass]) => {
        const file = this.#files.get(number);
        return file ? { file, offset, passedClass } : [];
      });
    const pathAt = (offset = -1): Place[] => placesOf(page.paths[lastAtOrBefore(page.starts, offset)]);
    const inMarkup = checkPage(page).flatMap(({ describe, offset, otherOffset, swap }) => {
      const path = pathAt(offset);
      if (!swap) return { describe, path, otherPath: pathAt(otherOffset) };
      const tag = tagsThatLoseClasses(path, swap.classes, pathAt(swap.triggerOffset)).find(isOwn);
      return tag ? { describe, path: [tag], otherPath: path.slice(-1) } : [];
    });
    const noticed = page.notices.map(({ notice, path }) => {
      const caller = this.#callersOf(notice, server).find(isOwn);
      return { describe: () => describeNotice(notice), path: caller ? [caller] : placesOf(path), otherPath: [] };
    });
    return [...inMarkup, ...noticed];
  }

  #check(page: RenderedPage, server: ViteDevServer): void {
    const { root, logger } = server.config;
    const isOwn = ({ file }: Place): boolean => !isInstalled(file.source.filename, root);
    const nameOf = ({ file: { source }, offset }: Place): string => {
      const { line, column } = source.positionAt(offset);
      return `${normalizePath(relative(root, source.filename))}:${line + 1}:${column + 1}`;
    };

    for (const { describe, path, otherPath } of this.#findings(page, server, isOwn)) {
      const [place, other] = [path.at(-1), otherPath.at(-1)];
      if (!place) continue;
      const otherName = other ? nameOf(other) : "the top of the page";
      const problem = describe(otherName === nameOf(place) ? undefined : otherName);
      const elements = other ? [place, other] : [place];
      const callers = callersAtFault(path, otherPath, problem.code === renderedNesting.code, isOwn);
      // A loop makes one mistake many times, and with many ids. An edit gives its file another number.
      const key = [
        problem.code,
        ...[...elements, ...callers].map(({ file, offset }) => `${file.number}:${offset}`),
      ].join();
      if (this.#logged.has(key)) continue;
      this.#logged.add(key);

      // Any of the app's files can mend the mistake or excuse it, but an installed package does neither.
      const diagnose = ({ file, offset }: Place): Diagnostic => file.source.diagnose(problem, offset);
      const shown = [...elements, ...callers].find(isOwn);
      if (!shown || [...path, ...otherPath].some((each) => isOwn(each) && each.file.isIgnored(diagnose(each))))
        continue;
      const level = warningLevel(diagnose(shown), root, this.#levels);
      const calledFrom = callers.length > 0 ? `\nRendered by ${callers.map(nameOf).join(" and ")}.` : "";
      const text = `${nameOf(place)}: ${messageWithCode(problem)}${calledFrom}\n${diagnose(shown).frame}`;
      if (level !== "off") logger[level === "error" ? "error" : "warn"](text, { timestamp: true });
    }
  }
}

// Checks each page that the dev server renders, and logs what it finds at the source of the elements.
import { randomUUID } from "node:crypto";
import { relative } from "node:path";
import { type Logger, normalizePath, type Plugin } from "vite";
import {
  type Analysis,
  checkPage,
  type Host,
  type IgnoreTest,
  isInstalled,
  lastAtOrBefore,
  readIgnores,
  type SourceFile,
  type WarningLevels,
  warningLevel,
} from "#compiler";
import type { RenderedPage } from "#runtime/facts";
import type { BundlerHooks } from "../../core/state.ts";
import { messageWithCode } from "../../report.ts";
import { environmentOf, isVitest } from "../environment.ts";

const moduleId = "virtual:tidos/locator";
const event = "tidos:rendered";
const globals = globalThis as Record<symbol, unknown>;

/** One version of a file. An edit makes another, so what is still wrong after it is logged again. */
interface KnownFile {
  source: SourceFile;
  isIgnored: IgnoreTest;
  logged: Set<string>;
}

interface Place {
  file: KnownFile;
  offset: number;
}

export class PageCheck {
  readonly #levels: WarningLevels | undefined;
  readonly #files = new Map<number, KnownFile>();
  readonly #numbers = new Map<string, number>();
  #count = 0;
  /** Names the global through which a render in this process reaches this server, and no other. */
  readonly #key = `tidos.pages.${randomUUID()}`;

  constructor(levels: WarningLevels | undefined) {
    this.#levels = levels;
  }

  readonly locator: NonNullable<BundlerHooks["locator"]> = (context, analysis) => {
    const environment = environmentOf(context);
    return environment.mode === "dev" && !isVitest(environment.getTopLevelConfig())
      ? this.#register(analysis)
      : undefined;
  };

  #register(analysis: Analysis): Host["locator"] {
    const { source } = analysis;
    let file = this.#numbers.get(source.filename) ?? 0;
    if (this.#files.get(file)?.source.text !== source.text) {
      this.#files.delete(file);
      file = ++this.#count;
      this.#numbers.set(source.filename, file);
      this.#files.set(file, { source, isIgnored: readIgnores(analysis), logged: new Set() });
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
      configureServer: ({ config, environments }) => {
        // The response need not wait for the check.
        const receive = (page: RenderedPage): void =>
          void setImmediate(() => this.#check(page, config.root, config.logger));
        receiverOf.set(config, (globals[key] = receive));
        for (const { config, hot } of Object.values(environments))
          if (config.consumer === "server") hot.on(event, receive);
      },
      closeBundle() {
        if (globals[key] === receiverOf.get(this.environment.getTopLevelConfig())) delete globals[key];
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

  #check(page: RenderedPage, root: string, logger: Logger): void {
    const placeAt = (offset: number | undefined): Place | undefined => {
      const origin = offset === undefined ? undefined : page.origins[lastAtOrBefore(page.starts, offset)];
      const file = origin && this.#files.get(origin[0]);
      return origin && file ? { file, offset: origin[1] } : undefined;
    };
    const nameOf = ({ file: { source }, offset }: Place): string => {
      const { line, column } = source.positionAt(offset);
      return `${normalizePath(relative(root, source.filename))}:${line + 1}:${column + 1}`;
    };

    for (const finding of checkPage(page)) {
      const [place, other] = [placeAt(finding.offset), placeAt(finding.otherOffset)];
      if (!place) continue;
      const otherName = other ? nameOf(other) : "the top of the page";
      const isSamePlace = otherName === nameOf(place);
      const problem = finding.describe(isSamePlace ? undefined : otherName);
      // A loop makes one mistake many times, and with many ids.
      const key = `${problem.code} ${place.offset} ${otherName}`;
      if (place.file.logged.has(key)) continue;
      place.file.logged.add(key);

      // Either file can mend the mistake or excuse it, but an installed package does neither.
      const own = (other ? [place, other] : [place])
        .filter(({ file }) => !isInstalled(file.source.filename, root))
        .map(({ file, offset }) => ({ file, diagnostic: file.source.diagnose(problem, offset) }));
      if (!own[0] || own.some(({ file, diagnostic }) => file.isIgnored(diagnostic))) continue;
      const level = warningLevel(own[0].diagnostic, root, this.#levels);
      const text = `${nameOf(place)}: ${messageWithCode(problem)}\n${own[0].diagnostic.frame}`;
      if (level !== "off") logger[level === "error" ? "error" : "warn"](text, { timestamp: true });
    }
  }
}

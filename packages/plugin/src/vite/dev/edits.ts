import { type DevEnvironment, type EnvironmentModuleNode, type HotUpdateOptions, isRunnableDevEnvironment } from "vite";
import type { Dependencies } from "#compiler";
import type { CompiledStyles } from "../../core/state.ts";
import { cssFile } from "../../shared/ids.ts";
import { relativePath } from "../../shared/paths.ts";
import { perEnvironment } from "../environment.ts";
import { affectedBy } from "./affected.ts";
import { withoutMap } from "./browser/map-comment.ts";
import type { StyleChange } from "./browser/messages.ts";
import type { Errors } from "./errors.ts";
import { modulesToRetry } from "./load-failures.ts";
import type { OpenPages } from "./open-pages.ts";
import { withoutStyles } from "./without-styles.ts";

/** HMR: decides for each edit whether the open pages get a style update or a full reload. */
export class Edits {
  readonly #pages: OpenPages;
  readonly #errors: Errors;
  readonly #styles = perEnvironment(() => ({
    /** The version of each module's styles that the open pages show. */
    shown: new Map<string, CompiledStyles>(),
    latest: new Map<string, CompiledStyles>(),
    /** Modules whose last edit did not compile. The next edit retries them. */
    failed: [] as EnvironmentModuleNode[],
  }));
  #queue: Promise<unknown> = Promise.resolve();

  constructor(pages: OpenPages, errors: Errors) {
    this.#pages = pages;
    this.#errors = errors;
  }

  recordCompiled(environment: DevEnvironment, id: string, styles: CompiledStyles): void {
    const { shown, latest } = this.#styles(environment);
    if (!shown.has(id)) shown.set(id, styles);
    latest.set(id, styles);
  }

  /** Returns the modules that are left for Vite to update. Edits are queued, as each is diffed against the one before. */
  apply(environment: DevEnvironment, update: HotUpdateOptions): Promise<EnvironmentModuleNode[] | undefined> {
    const result = this.#queue.then(() => this.#apply(environment, update));
    this.#queue = result.catch(() => {});
    return result;
  }

  async #apply(environment: DevEnvironment, update: HotUpdateOptions): Promise<EnvironmentModuleNode[] | undefined> {
    if (!this.#errors.areShown) return undefined;
    const { moduleGraph, logger, config } = environment;
    const { shown, failed } = this.#styles(environment);
    const affected = affectedBy(moduleGraph, update);
    const { runsOnServer } = affected;
    const { loadFailure } = this.#errors;
    // Nothing records which file a failed module was missing, or which partials its styles had read.
    const mayFixError = loadFailure && (update.type === "create" || cssFile.test(update.file));
    if (affected.owners.length === 0 && !runsOnServer && !mayFixError) return undefined;

    this.#errors.clear();
    const retried = loadFailure ? modulesToRetry(moduleGraph, loadFailure) : [];
    const owners = [...new Set([...affected.owners, ...failed.splice(0)])];
    const invalidated = new Set<EnvironmentModuleNode>();
    for (const module of [...owners, ...retried]) moduleGraph.invalidateModule(module, invalidated);
    const modules = [...new Set([...update.modules, ...owners])];
    // If the hook returns any module, Vite re-evaluates the whole server, which loses its in-memory state.
    const modulesToUpdateWithoutReload = isRunnableDevEnvironment(environment) ? [] : modules;

    let changes: StyleChange[] | undefined;
    try {
      // Some editors truncate a file before they write it. `read()` waits for the content.
      if (update.type !== "delete") await update.read();
      changes = await this.#restyle(environment, runsOnServer ? [] : owners);
    } catch (error) {
      failed.push(...owners);
      this.#errors.noteLoadError(error);
      this.#errors.show(this.#errors.log(error));
      return modulesToUpdateWithoutReload;
    }
    if (runsOnServer || !changes) {
      for (const { id } of owners) shown.delete(id!);
      this.#pages.send({ type: "reload" });
      return modules;
    }
    this.#pages.send({ type: "styles", changes });
    if (changes.length > 0) logger.info(`style update ${relativePath(config.root, update.file)}`, { timestamp: true });
    return modulesToUpdateWithoutReload;
  }

  /** Recompiles the modules. Returns `undefined` if more than their styles changed. */
  async #restyle(environment: DevEnvironment, owners: EnvironmentModuleNode[]): Promise<StyleChange[] | undefined> {
    const { shown, latest } = this.#styles(environment);
    const ids = owners.flatMap(({ id }) => id ?? []);
    for (const id of ids) {
      // Not `transformRequest`, after which the module runner would take the old module for up to date.
      const loaded = await environment.pluginContainer.load(id);
      if (!loaded) return undefined;
      await environment.pluginContainer.transform(typeof loaded === "string" ? loaded : loaded.code, id);
    }

    const changes: StyleChange[] = [];
    for (const id of ids) {
      const [before, after] = [shown.get(id), latest.get(id)];
      if (!before || !after || !sameMarkup(before.dependencies, after.dependencies)) return undefined;
      if (before.layerStatements !== after.layerStatements) return undefined;
      const texts = before.css.map(withoutMap);
      const isShared = [...shown].some(
        ([other, { css }]) => other !== id && css.some((text) => text && texts.includes(withoutMap(text))),
      );
      const isStructural = before.shape !== after.shape || new Set(texts).size < texts.length;
      if (!isStructural && String(before.css) === String(after.css)) continue;
      // The client finds a `<style>` by its text, and cannot tell two with the same text apart.
      if (isShared) return undefined;
      const classes = [after.className, ...(before.loaderClasses ?? []), ...(after.loaderClasses ?? [])];
      changes.push({ classes, before: before.css, after: after.css, isStructural });
    }
    for (const id of ids) shown.set(id, latest.get(id)!);
    return changes;
  }
}

function sameMarkup(before: Dependencies | undefined, after: Dependencies | undefined): boolean {
  return !before || !after || withoutStyles(before) === withoutStyles(after);
}

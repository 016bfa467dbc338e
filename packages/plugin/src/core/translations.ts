import { CompileError, type Dependencies } from "#compiler";
import { type Catalog, catalogDirectory, checkUses, loadCatalog, type TranslationOptions } from "#i18n";
import { messagesImport } from "../shared/translation-ids.ts";

/** A project's translations, read when they are first needed. Without options, translation is off. */
export class Translations {
  /** The files that call `i18n()`, which must be checked again when the messages change. */
  readonly callers = new Set<string>();
  /** The path that the site is served under. */
  base: string | undefined;
  readonly #root: string;
  readonly #options: TranslationOptions | undefined;
  #catalog: Catalog | undefined;

  constructor(root: string, options: TranslationOptions | undefined) {
    this.#root = root;
    this.#options = options;
  }

  get directory(): string | undefined {
    return this.#options && catalogDirectory(this.#root, this.#options);
  }

  get catalog(): Catalog | undefined {
    return this.#options && (this.#catalog ??= loadCatalog(this.#root, this.#options));
  }

  invalidate(): void {
    this.#catalog = undefined;
  }

  /**
   * Checks a file's `i18n()` calls, and returns the modules that it must import. Even a file with no call imports the
   * messages, because that module sets the default language.
   */
  importsFor(dependencies: Dependencies): string[] {
    if (dependencies.translations.length > 0) {
      this.callers.add(dependencies.source.filename);
      const [error] = checkUses(this.catalog, dependencies);
      if (error) throw new CompileError(error);
    }
    return this.#options ? [messagesImport] : [];
  }
}

import type { Diagnostic, SourceFile, Span } from "#compiler";
import type { Tag } from "../runtime/tags.ts";

/** The plugin's `i18n` option. */
export interface TranslationOptions {
  /** The folder that holds `<locale>/*.ftl`, from the project's root. `"translations"` by default. */
  dir?: string;
  /** The locale that has every message, and the default `page.lang`. `"en-US"` by default. */
  defaultLocale?: string;
  /** Whether Unicode isolation marks surround each value in a message. By default, in right-to-left locales only. */
  isolate?: boolean;
}

/** A name that a pattern uses. */
export interface Reference extends Span {
  kind: "variable" | "message" | "term" | "function";
  name: string;
  /** It only chooses among variants, and is not printed. */
  inSelector: boolean;
}

/** The value, or one attribute, of a message or a term. The span is its name's. */
export interface Entry extends Span {
  /** `login`, `login.title` or `-brand`. */
  key: string;
  source: SourceFile;
  references: Reference[];
}

export interface Locale {
  tag: Tag;
  entries: Map<string, Entry>;
  /** All of its files as one, without comments. */
  text: string;
}

export interface Report {
  errors: Diagnostic[];
  warnings: Diagnostic[];
}

/** A project's translations, read and checked. */
export interface Catalog extends Report {
  /** Absolute. It may not exist. */
  directory: string;
  /** Every `.ftl` file, absolute. */
  files: string[];
  /** Canonical. */
  defaultLocale: string;
  /** By canonical tag, the default locale first. */
  locales: Map<string, Locale>;
}

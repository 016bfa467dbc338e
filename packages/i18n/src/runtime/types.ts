/** The values of a message's variables. */
export type MessageArguments = Readonly<Record<string, string | number | bigint | boolean | Date | undefined>>;

/** What is read of Node's request, and of Express's or Fastify's. It is spelt out, so that a worker needs no Node types. */
export interface NodeRequest {
  url?: string | undefined;
  originalUrl?: string | undefined;
  headers: Record<string, string | string[] | undefined>;
}

/** A request, an `Accept-Language` value or one tag. */
export type Negotiable = Request | NodeRequest | string | null | undefined;

/** What the plugin writes into the server bundle. */
export interface Settings {
  defaultLocale: string;
  /** Each locale's Fluent text, the default locale's first. */
  sources: Record<string, string>;
  /** Unset, isolation marks are written for right-to-left locales only. */
  isolate?: boolean | undefined;
  /** The path that the site is served under, with a slash at each end. */
  base?: string | undefined;
}

/**
 * The parts of `tidos/internal` that translation needs. They are handed in, not imported: this folder is always
 * bundled, and must not bring a second runtime into an app that leaves `tidos` external.
 */
export interface Runtime<Page> {
  isRightToLeft(tag: string): boolean;
  reportError(page: Page, error: unknown): void;
}

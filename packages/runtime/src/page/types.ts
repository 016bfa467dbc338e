import type { Html } from "../values/types.ts";
import type { AnyRequest } from "../work/request.ts";
import type { Page } from "./page.ts";

/** What may stand in text, and what a component may return. */
export type Renderable =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | void
  | Html
  | { toRender(page: Page): Renderable }
  | PromiseLike<Renderable>
  | Iterable<Renderable>
  | Date
  | RegExp
  | Error
  | { toString(): string; toJSON(): unknown };

/**
 * A `.tidos` file's default export, or any function like it.
 *
 * @example
 * const Hello: Component<{ name: string }> = ({ name }) => html`<p>Hello, ${name}</p>`;
 */
export interface Component<Props = {}> {
  (props: Props, page: Page): Renderable;
  /** What `..` fills in. */
  defaults?: Partial<Props>;
}

/**
 * The props of a component.
 *
 * @example
 * interface Props extends ComponentProps<typeof Card> { badge: string }
 */
export type ComponentProps<Target extends (props: never, page: never) => unknown> = Target extends {
  "~props": infer Props;
}
  ? Props
  : Target extends (props: infer Props, page: never) => unknown
    ? unknown extends Props
      ? {}
      : NonNullable<Props>
    : never;

/**
 * Request data that every component can read as `page.locals`.
 *
 * @example
 * declare module "tidos" {
 *   interface Locals { user?: User }
 * }
 */
export interface Locals {}

export interface PageOptions<Fragment extends string = string> {
  /** By default the default locale, or else `"en"`. */
  lang?: string | undefined;
  /** Goes on every `<script>` and `<style>` that a template or the page writes. */
  nonce?: string | undefined;
  locals?: Locals | undefined;
  /** No shell: the body, then what the head holds. */
  fragment?: boolean | undefined;
  /** In an app with linked styles, gives output that holds its own CSS, as for mail. */
  styles?: "inline" | undefined;
  /** Gives inline styles without the layer of the plugin's `cssLayer`, which an inliner for mail would skip. */
  cssLayer?: false | undefined;
  /** Renders only these `{#fragment}` blocks of the component, as a fragment. */
  only?: Fragment | readonly Fragment[] | undefined;
  /** The request that the page answers. It gives the default `signal`, and tells whether blocks can stream. */
  request?: AnyRequest | undefined;
  /** `false` makes a response wait for all blocks, as `ready()` does: for crawlers, caches and static files. */
  stream?: boolean | undefined;
  /** What each `uniqueId()` starts with. By default it is fixed for a whole document, and random for a fragment. */
  idPrefix?: string | undefined;
  /** Stops async work. */
  signal?: AbortSignal | undefined;
  /** More output than this is a render error. By default 256 MiB. */
  maxBytes?: number | undefined;
  /** Hears of errors after the response has begun, and of those that a `{#try}` catches. By default `console.error`. */
  onError?(error: unknown): void;
}

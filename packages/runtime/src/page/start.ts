import { renderBrand, xmlBrand } from "../brands.ts";
import { renderer } from "../values/component.ts";
import { handledWithin } from "../values/handled.ts";
import { bodyOf } from "../values/html.ts";
import type { Html } from "../values/types.ts";
import { Page } from "./page.ts";
import type { Component, PageOptions, Renderable } from "./types.ts";

/** `~props` is a type only: the props of a generic `.tidos` file, whose parameters a call here cannot infer. */
type WithProps<Props> = Component<Props> & { "~props"?: Props };
type NeedsNoProps = (props: {}, page: Page) => Renderable;

function start(content: unknown, second: unknown, third: unknown, asText: boolean): Page {
  const body = bodyOf(content);
  const page = new Page(((body ? second : third) ?? undefined) as PageOptions | undefined, asText);
  const render = page[renderBrand];
  try {
    if (body) render.root.run(body);
    else {
      const write = renderer(content, "The first argument");
      render.isXml = xmlBrand in (content as object);
      render.root.run((out) => write(out, (second ?? {}) as object));
    }
  } catch (error) {
    render.boundary.fail(error);
  }
  if (render.pending > 0 || render.failure) {
    handledWithin(second);
    handledWithin(render.options.locals);
  }
  if (render.failure) throw render.failure.error;
  return page;
}

/**
 * Renders a component, or `Html`, as a whole document.
 *
 * @example
 * page(Card, { title: "Hi" }, { lang: "nl" }).toString();
 */
export function page(content: Html, options?: PageOptions): Page;
export function page(component: NeedsNoProps, props?: undefined, options?: PageOptions): Page;
export function page<Props>(component: WithProps<Props>, props: NoInfer<Props>, options?: PageOptions): Page;
export function page(content: unknown, second?: unknown, third?: unknown): Page {
  return start(content, second, third, false);
}

/**
 * Renders a fragment to a string: the markup, then its styles and head entries.
 *
 * @example
 * app.get("/row", (c) => c.html(view(Row, { book })));
 */
export function view(content: Html, options?: PageOptions): string;
export function view(component: NeedsNoProps, props?: undefined, options?: PageOptions): string;
export function view<Props>(component: WithProps<Props>, props: NoInfer<Props>, options?: PageOptions): string;
export function view(content: unknown, second?: unknown, third?: unknown): string {
  return start(content, second, third, true).toString();
}

/**
 * Like `view`, for content with async work in it.
 *
 * @example
 * app.get("/reviews", async (c) => c.html(await viewAsync(Reviews, { id })));
 */
export function viewAsync(content: Html, options?: PageOptions): Promise<string>;
export function viewAsync(component: NeedsNoProps, props?: undefined, options?: PageOptions): Promise<string>;
export function viewAsync<Props>(
  component: WithProps<Props>,
  props: NoInfer<Props>,
  options?: PageOptions,
): Promise<string>;
export async function viewAsync(content: unknown, second?: unknown, third?: unknown): Promise<string> {
  return (await start(content, second, third, true).ready()).toString();
}

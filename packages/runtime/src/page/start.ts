import { renderBrand, textBrand, xmlBrand } from "../brands.ts";
import { renderer } from "../values/component.ts";
import { expectPromises, storedMembers, withStoredValues } from "../values/handled.ts";
import { bodyOf } from "../values/html.ts";
import type { RenderContext } from "../values/render-context.ts";
import type { Html } from "../values/types.ts";
import { type FragmentName, type HasFragments, printOnly } from "./only.ts";
import { Page } from "./page.ts";
import type { Render } from "./render.ts";
import type { Component, PageOptions, Renderable } from "./types.ts";

/** `~props` is a type only: the props of a generic `.tidos` file, whose parameters a call here cannot infer. */
export type WithProps<Props, Name> = Component<Props> & { "~props"?: Props } & HasFragments<Name>;
export type NeedsNoProps<Name> = ((props: {}, page: Page) => Renderable) & HasFragments<Name>;
export type OptionsFor<Name extends string, Given extends string> = PageOptions<FragmentName<Name, Given>>;

function renderRoot(render: Render, content: unknown, props: object): void {
  const { root, options } = render;
  storedMembers(props);
  storedMembers(options.locals);
  try {
    const write = bodyOf(content) ? undefined : renderer(content, "The first argument");
    render.isXml = xmlBrand in (content as object);
    root.context = (content as { [textBrand]?: RenderContext })[textBrand] ?? root.context;
    if (options.only != null) printOnly(root, content, props, [options.only].flat());
    else root.run((out) => (write ? write(out, props) : out.text(content)));
  } catch (error) {
    render.boundary.fail(error);
  }
  // Each of these may leave a promise unrendered, for now or for good.
  if (render.pending > 0 || render.hasErrors || options.only != null) expectPromises(root);
}

export function start(content: unknown, second: unknown, third: unknown, asText: boolean): Page {
  const isHtml = bodyOf(content) !== undefined;
  const page = new Page(((isHtml ? second : third) ?? undefined) as PageOptions | undefined, asText);
  const render = page[renderBrand];
  withStoredValues(() => renderRoot(render, content, (isHtml ? undefined : second) ?? {}));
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
export function page<Name extends string = string, Given extends string = string>(
  component: NeedsNoProps<Name>,
  props?: undefined,
  options?: OptionsFor<Name, Given>,
): Page;
export function page<Props, Name extends string = string, Given extends string = string>(
  component: WithProps<Props, Name>,
  props: NoInfer<Props>,
  options?: OptionsFor<Name, Given>,
): Page;
export function page(content: unknown, second?: unknown, third?: unknown): Page {
  return start(content, second, third, false);
}

/**
 * Renders a fragment to a string: the markup, then its styles and head entries.
 *
 * @example
 * await stream.writeSSE({ data: view(Row, { book }, { locals }) });
 */
export function view(content: Html, options?: PageOptions): string;
export function view<Name extends string = string, Given extends string = string>(
  component: NeedsNoProps<Name>,
  props?: undefined,
  options?: OptionsFor<Name, Given>,
): string;
export function view<Props, Name extends string = string, Given extends string = string>(
  component: WithProps<Props, Name>,
  props: NoInfer<Props>,
  options?: OptionsFor<Name, Given>,
): string;
export function view(content: unknown, second?: unknown, third?: unknown): string {
  return start(content, second, third, true).toString();
}

/**
 * Like `view`, for content with async work in it.
 *
 * @example
 * const markup = await viewAsync(Reviews, { id });
 */
export function viewAsync(content: Html, options?: PageOptions): Promise<string>;
export function viewAsync<Name extends string = string, Given extends string = string>(
  component: NeedsNoProps<Name>,
  props?: undefined,
  options?: OptionsFor<Name, Given>,
): Promise<string>;
export function viewAsync<Props, Name extends string = string, Given extends string = string>(
  component: WithProps<Props, Name>,
  props: NoInfer<Props>,
  options?: OptionsFor<Name, Given>,
): Promise<string>;
export async function viewAsync(content: unknown, second?: unknown, third?: unknown): Promise<string> {
  return (await start(content, second, third, true).ready()).toString();
}

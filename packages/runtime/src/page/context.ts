import { contextBrand } from "../brands.ts";
import { noProvider, notAContext } from "../errors.ts";
import { component } from "../values/component.ts";
import { handledWithin } from "../values/handled.ts";
import { slot } from "../values/html.ts";
import type { Printer } from "../values/printer.ts";
import type { Html } from "../values/types.ts";
import type { Component, Renderable } from "./types.ts";

/** A component that gives its `value` to all that renders inside it. */
export type Context<Value> = Component<{ value: Value; children?: Renderable }> & {
  /**
   * Reads the value in a function component or a template. `read` runs where the result is rendered.
   *
   * @example
   * const Panel = ({ id }: { id: string }) => Tabs.consume(({ active }) => html`<div hidden=${id !== active}></div>`);
   */
  consume(read: (value: Value) => Renderable): Html;
};

/**
 * Makes a context: a tag that provides a value, which `getContext()` reads at any depth inside it. `fallback` is what
 * a reader with no provider gets. Without one, that is a render error.
 *
 * @example
 * export const Tabs = createContext<{ active: string }>();
 */
export function createContext<Value>(): Context<Value>;
export function createContext<Value>(fallback: Value): Context<Value>;
export function createContext(...fallback: unknown[]): Context<unknown> {
  const context: object = component((out, props) => {
    const { value, children } = props as { value?: unknown; children?: unknown };
    const { providers } = out;
    const { pending } = out.render;
    // A new map, because printers for late output keep the one that they were forked with.
    out.providers = new Map(providers).set(context, value);
    try {
      out.text(children);
    } finally {
      out.providers = providers;
    }
    if (out.render.pending > pending) handledWithin(value);
  });
  const consume = (read: (value: unknown) => unknown): Html =>
    slot((out) => out.text(read(contextReader(out)(context))));
  return Object.assign(context as Component<object>, { consume, [contextBrand]: fallback });
}

/** The `getContext` of a component or a slot. It is bound to the place where `out` is now, so it holds after an `await`. */
export function contextReader({ providers }: Printer): (context: unknown) => unknown {
  return (context) => {
    if (providers?.has(context)) return providers.get(context);
    const fallback = (context as { [contextBrand]?: unknown[] } | undefined)?.[contextBrand];
    if (!fallback) throw notAContext(context);
    if (fallback.length === 0) throw noProvider();
    return fallback[0];
  };
}

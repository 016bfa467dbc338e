import { handledWithin } from "./async/handled.ts";
import { componentBrand } from "./brands.ts";
import { noDefaults, notAComponent } from "./errors.ts";
import { slot } from "./html.ts";
import { writeLater } from "./output/values.ts";
import type { Writer } from "./output/writer.ts";
import type { Component } from "./types.ts";

/** Writes a component straight to the output, without the `Html` that calling it would make. */
export type Renderer = (out: Writer, props: object) => void;

type Compiled = Component<object> & { [componentBrand]?: Renderer };

/** Makes the default export of a `.tidos` file, which is a function component like any other. */
export function component(write: Renderer): Component<object> {
  const compiled: Compiled = (props = {}) => slot((out) => write(out, props));
  compiled[componentBrand] = write;
  return compiled;
}

/** Compiled code calls the result itself, so that each call site sees one function and can inline it. */
export function renderer(candidate: unknown, name: string): Renderer {
  if (typeof candidate !== "function") throw notAComponent(name, candidate);
  return (candidate as Compiled)[componentBrand] ?? adapt(candidate as Compiled);
}

function adapt(plain: Component<object>): Renderer {
  return (out, props) => {
    const result = plain(props, out.page);
    if (!(result instanceof Promise)) return out.text(result);
    handledWithin(props);
    writeLater(out, result);
  };
}

/** `..` */
export function withDefaults(target: Component<object>, name: string, props: Record<string, unknown>): object {
  const defaults = target.defaults as Record<string, unknown> | undefined;
  if (defaults == null) throw noDefaults(name);
  const filled = { ...defaults, ...props };
  for (const key of Object.keys(defaults)) if (filled[key] === undefined) filled[key] = defaults[key];
  return filled;
}

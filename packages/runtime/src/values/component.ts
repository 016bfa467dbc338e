import { componentBrand, loadBrand } from "../brands.ts";
import { noDefaults, notAComponent } from "../errors.ts";
import { expectPromises } from "./handled.ts";
import { slot } from "./html.ts";
import { printLater, type Printer } from "./printer.ts";

/** Writes a component straight to the output, without the `Html` that calling it would make. */
export type Renderer = (out: Printer, props: object, isChosen?: unknown) => void;

interface AnyComponent {
  (props: object, page: unknown): unknown;
  defaults?: object;
  /** Set on a compiled component once it is loaded, unless it is a plain async function. */
  [componentBrand]?: Renderer;
  [loadBrand]?: () => AnyComponent;
}

/** Makes the default export of a `.tidos` file, which is a function component like any other. */
export function component(write: Renderer): AnyComponent {
  const compiled: AnyComponent = (props = {}) => slot((out) => write(out, props));
  compiled[componentBrand] = write;
  return compiled;
}

/** For an async component that needs more of its place than the page: its context, or the chosen fragments. */
export function asyncComponent(
  load: (props: object, out: Printer, isChosen: unknown) => Promise<unknown>,
): AnyComponent {
  return component((out, props, isChosen) => adapt(() => load(props, out, isChosen))(out, props));
}

/** Stands for the component that `make` gives, so that a server which starts need not encode the markup of each. */
export function lazyComponent(make: () => AnyComponent): AnyComponent {
  let made: AnyComponent | undefined;
  const load = (): AnyComponent => (made ??= make());
  const lazy: AnyComponent = (props, page) => load()(props, page);
  lazy[loadBrand] = load;
  return lazy;
}

/** Gives a file's default export, which only calls `compiled`, the properties by which the runtime knows that. */
export function exportAs<Compiled extends object>(declared: object, compiled: Compiled): Compiled {
  Object.assign(declared, compiled);
  return compiled;
}

/** Whether tidos made the component, as opposed to a function that the author wrote. */
export function isCompiled(candidate: object): boolean {
  return componentBrand in candidate || loadBrand in candidate;
}

/** Compiled code calls the result itself, so that each call site sees one function and can inline it. */
export function renderer(candidate: unknown, name: string): Renderer {
  if (typeof candidate !== "function") throw notAComponent(name, candidate);
  return (candidate as AnyComponent)[componentBrand] ?? findRenderer(candidate as AnyComponent);
}

function findRenderer(candidate: AnyComponent): Renderer {
  const loaded = candidate[loadBrand]?.() ?? candidate;
  const write = loaded[componentBrand];
  if (!write) return adapt(loaded);
  // Unlike an assignment, this does not throw for a frozen function.
  Reflect.set(candidate, componentBrand, write);
  return write;
}

function adapt(plain: AnyComponent): Renderer {
  return (out, props) => {
    const result = plain(props, out.page);
    if (!(result instanceof Promise)) return out.text(result);
    expectPromises(out, props);
    printLater(out, result);
  };
}

/** `..` */
export function withDefaults(target: AnyComponent, name: string, props: Record<string, unknown>): object {
  const defaults = target.defaults as Record<string, unknown> | undefined;
  if (defaults == null) throw noDefaults(name);
  const filled = { ...defaults, ...props };
  for (const key of Object.keys(defaults)) if (filled[key] === undefined) filled[key] = defaults[key];
  return filled;
}

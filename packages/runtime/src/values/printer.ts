import { foreignBrand, htmlBrand, pageBrand } from "../brands.ts";
import { notRenderable } from "../errors.ts";
import { buffer, type Chunk, shortString } from "../output/buffer.ts";
import { escape, type EscapeMode, inAttribute, inText, QUOTE } from "../output/escape.ts";
import { lengthOf } from "../output/strings.ts";
import { listOf, runningWriter, Writer } from "../output/writer.ts";
import type { Boundary } from "../work/boundary.ts";
import { attributeText, isThenable, ownString } from "./conversions.ts";
import type { Hoisted } from "./hoisted.ts";
import type { Region } from "./region.ts";
import type { RenderContext } from "./render-context.ts";
import type { PageState, RenderState } from "./render-state.ts";
import { childScope, type Scope } from "./scope.ts";
import type { Style } from "./style.ts";

/** Compiled markup. */
export type Body = (out: Printer) => void;

interface Renderable extends Partial<Iterable<unknown>> {
  [htmlBrand]?: Body;
  [pageBrand]?: PageState;
  [foreignBrand]?(out: Printer): void;
  toRender?(page: unknown): unknown;
}

let printerCount = 0;

/** The `out` of compiled code: a writer that knows the rules for values, and carries what its markup inherits. */
export class Printer extends Writer {
  readonly kind = "printer";
  /** In document order. A printer stands for all that it hoists. */
  hoisted: Hoisted[] = listOf();
  /** Stands for this printer in a style's `lastUse`, which outlives the render and must not keep it alive. */
  readonly id: number = ++printerCount;
  readonly render: RenderState;
  page: PageState;
  /** The value of each context, from its nearest provider. */
  providers: ReadonlyMap<unknown, unknown> | undefined = undefined;
  readonly boundary: Boundary;
  context: RenderContext;
  scope: Scope;
  /** Set on the printer that stands for a region. */
  region: Region | undefined = undefined;

  constructor(render: RenderState, boundary: Boundary, context: RenderContext, scope: Scope, asText: boolean) {
    super(render.quota, asText);
    this.render = render;
    this.page = render.page;
    this.boundary = boundary;
    this.context = context;
    this.scope = scope;
  }

  /** A printer that inherits from this one as it is now, and has not run yet. Only the root is made otherwise. */
  fork(context: RenderContext = this.context, boundary: Boundary = this.boundary): Printer {
    const fork = new Printer(this.render, boundary, context, this.scope, this.asText);
    fork.page = this.page;
    fork.providers = this.providers;
    return fork;
  }

  /** Puts what `inner` prints and hoists, whenever that is, after what has been printed so far. */
  embed(this: Printer, inner: Printer): void {
    this.hole(inner);
    this.hoist(inner);
  }

  hoist(item: Hoisted): void {
    this.hoisted.push(item);
  }

  /** Hoists a style once, though a list of a thousand cards each ask for it. */
  style(style: Style): void {
    if (style.lastUse === this.id) return;
    style.lastUse = this.id;
    this.hoist(style);
  }

  /** Prints any value, by the rules for text. */
  text(value: unknown): void {
    if (typeof value === "string") this.string(value, inText);
    else if (typeof value === "number") this.number(value);
    else printOther(this, value);
  }

  /** Prints an attribute, unless its value leaves it out. `opening` is ` name="`. */
  attribute(opening: Chunk, value: unknown): void {
    const text = typeof value === "string" || typeof value === "number" ? value : attributeText(value);
    if (text === undefined) return;
    this.markup(opening);
    if (typeof text === "string") this.string(text, inAttribute);
    else this.number(text);
    buffer[this.offset++] = QUOTE;
  }

  /** Prints a part of an attribute's value, as a template literal would. */
  quoted(value: unknown): void {
    if (typeof value === "number") this.number(value);
    else this.string(`${value}`, inAttribute);
  }

  string(text: string, mode: EscapeMode): void {
    const { escape: ownEscape, noteClasses } = this.context;
    if (mode === inAttribute) noteClasses?.(this, text);
    if (lengthOf(text) <= shortString && ownEscape === undefined) this.writeShort(text, mode);
    else this.raw((ownEscape ?? escape)(text, mode));
  }
}

/**
 * The innermost running printer that passes the test. One that runs around another belongs to a component that has
 * called `view()`, or prints a part of itself apart.
 */
export function findRunning(test: (out: Printer) => boolean): Printer | undefined {
  for (let out = runningWriter(); out; out = out.outer) if (out instanceof Printer && test(out)) return out;
  return undefined;
}

/** The rules for a value in text, other than a string or a number. */
function printOther(out: Printer, value: unknown): void {
  if (value == null || typeof value === "boolean") return;
  if (typeof value === "bigint") return out.text(String(value));
  if (typeof value !== "object") throw notRenderable(value);
  const renderable: Renderable = value;
  const body = renderable[htmlBrand];
  if (body !== undefined) {
    const page = renderable[pageBrand];
    return page === undefined || page === out.page ? body(out) : renderable[foreignBrand]!(out);
  }
  if (!Array.isArray(value)) {
    if (typeof renderable.toRender === "function") return out.text(renderable.toRender(out.page));
    if (isThenable(value)) return printLater(out, value, new Error());
    const text = ownString(value);
    if (text !== undefined) return out.text(text);
    if (typeof renderable[Symbol.iterator] !== "function") throw notRenderable(value);
  }
  for (const item of value as Iterable<unknown>) out.text(item);
}

function printValue(out: Printer, value: unknown): void {
  out.text(value);
}

/** `origin` has the stack of the markup that holds the promise, which is gone when its value turns out to be wrong. */
export function printLater(out: Printer, promise: PromiseLike<unknown>, origin?: Error): void {
  const hole = out.fork();
  hole.scope = childScope(out.scope);
  out.boundary.wait(promise, (value) => {
    try {
      hole.run(printValue, value);
    } catch (error) {
      if (origin && error instanceof Error) Reflect.set(error, "stack", error.stack + origin.stack!.replace(/.*/, ""));
      throw error;
    }
  });
  out.embed(hole);
}

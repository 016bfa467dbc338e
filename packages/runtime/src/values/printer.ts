import { htmlBrand, pageBrand, providersBrand } from "../brands.ts";
import { notRenderable } from "../errors.ts";
import { buffer, type Chunk, shortString } from "../output/buffer.ts";
import { escape, type EscapeMode, inAttribute, inText, QUOTE } from "../output/escape.ts";
import { lengthOf } from "../output/strings.ts";
import { listOf, type Quota, Writer } from "../output/writer.ts";
import { attributeText, isThenable, ownString } from "./conversions.ts";
import type { RenderContext } from "./render-context.ts";

/** Compiled markup. */
export type Body = (out: Printer) => void;

/** What all the printers of one render share. */
export interface RenderState {
  /** The `Page`, which is passed on to components. Printing reads only its nonce. */
  readonly page: { readonly nonce: string | undefined };
  readonly quota: Quota;
  readonly isFragment: boolean;
  /** How many promises the render waits for. */
  readonly pending: number;
  /** The page as a slot that was written in `origin` should see it. */
  pageFor(origin: RenderState["page"]): RenderState["page"];
}

/** Keeps track of the promises that printed output waits for. */
export interface Waiter {
  /** Calls `resume` with the promise's value, unless the output is no longer wanted by then. */
  wait(promise: PromiseLike<unknown>, resume: (value: unknown) => void): void;
}

/** Something that markup gives to the document, and not to its own place. The document layer defines the kinds. */
export interface Hoisted {
  readonly kind: string;
}

interface Renderable extends Partial<Iterable<unknown>> {
  [htmlBrand]?: Body;
  [pageBrand]?: RenderState["page"];
  [providersBrand]?: Printer["providers"];
  toRender?(page: unknown): unknown;
}

let printerCount = 0;

/** The `out` of compiled code: a writer that knows the rules for values, and carries what its markup inherits. */
export class Printer extends Writer {
  readonly kind = "printer";
  /** In document order. A printer stands for all that it hoists. */
  hoisted: (Hoisted | Printer)[] = listOf();
  /** Stands for this printer in a style's `lastUse`, which outlives the render and must not keep it alive. */
  readonly id: number = ++printerCount;
  readonly render: RenderState;
  page: RenderState["page"];
  /** The value of each context, from its nearest provider. */
  providers: ReadonlyMap<unknown, unknown> | undefined = undefined;
  readonly boundary: Waiter;
  context: RenderContext;

  constructor(render: RenderState, boundary: Waiter, context: RenderContext, asText: boolean) {
    super(render.quota, asText);
    this.render = render;
    this.page = render.page;
    this.boundary = boundary;
    this.context = context;
  }

  /** A printer that inherits from this one as it is now, and has not run yet. Only the root is made otherwise. */
  fork(context: RenderContext = this.context, boundary: Waiter = this.boundary): Printer {
    const fork = new Printer(this.render, boundary, context, this.asText);
    fork.page = this.page;
    fork.providers = this.providers;
    return fork;
  }

  /** Puts what `inner` prints and hoists, whenever that is, after what has been printed so far. */
  embed(inner: Printer): void {
    this.hole(inner);
    this.hoist(inner);
  }

  hoist(item: Hoisted | Printer): void {
    this.hoisted.push(item);
  }

  /** Hoists a style once, though a list of a thousand cards each ask for it. */
  style(style: Hoisted & { lastUse: number }): void {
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
    const ownEscape = this.context.escape;
    if (lengthOf(text) <= shortString && ownEscape === undefined) this.writeShort(text, mode);
    else this.raw((ownEscape ?? escape)(text, mode));
  }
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
    return page === undefined || page === out.page ? body(out) : printForeignSlot(out, body, renderable);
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

/** A slot of another page keeps that page's locals, language and contexts, where this one gives none of its own. */
function printForeignSlot(out: Printer, body: Body, slot: Renderable): void {
  const { page, providers } = out;
  out.page = out.render.pageFor(slot[pageBrand]!);
  out.providers = new Map([...(slot[providersBrand] ?? []), ...(providers ?? [])]);
  try {
    body(out);
  } finally {
    out.page = page;
    out.providers = providers;
  }
}

function printValue(out: Printer, value: unknown): void {
  out.text(value);
}

/** `origin` has the stack of the markup that holds the promise, which is gone when its value turns out to be wrong. */
export function printLater(out: Printer, promise: PromiseLike<unknown>, origin?: Error): void {
  const hole = out.fork();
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

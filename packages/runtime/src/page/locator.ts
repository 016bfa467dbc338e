// Ties a page's markup to the source that wrote it, for the dev server's checks. Only code compiled for dev calls this.
import { printAttributes } from "../attributes/text.ts";
import { isSegment, joinText, textOf } from "../output/segments.ts";
import { runningWriter, type Segment, type Writer } from "../output/writer.ts";
import { collectHoisted, type DocumentItem } from "../values/hoisted.ts";
import { type Notice, onNotice } from "../values/notices.ts";
import { findRunning, type Printer } from "../values/printer.ts";
import type { RenderState } from "../values/render-state.ts";
import { watchEmptyLocals } from "./locals.ts";

/** A file's number, which the dev server gave it, and an offset in that file. A tag may pass a class. */
type Origin = [file: number, offset: number, passedClass?: string];

/** Plain data, since the dev server may be in another process than the render. */
export interface RenderedPage {
  body: string;
  /** From each of these offsets in `body` on, the markup comes from the path with the same index. */
  starts: number[];
  /** Each has the components' tags around some markup, the outermost first, and then the node that wrote it. */
  paths: Origin[][];
  /** For a whole document, the tags outside its body. */
  shell: string | null;
  /** False while some block shows its fallback, or has failed. */
  isComplete: boolean;
  /** What the render noticed, each with the path of the node that was being printed. */
  notices: PlacedNotice[];
}

interface PlacedNotice {
  notice: Notice;
  path: Origin[];
}

/** What compiled code calls: `at` before each element and value, and the others around each component. */
interface Locator {
  at(out: Printer, ...origin: Origin): void;
  enter(out: Printer, ...origin: Origin): void;
  /** Notes the class among the props of the tag that was just entered, and gives them back. */
  pass(out: Printer, props: { class?: unknown }): object;
  leave(out: Printer): void;
}

/** What is known of one writer. It is kept aside, so the output does not change. */
interface Trace {
  /** The tags that this writer is in now, of those that were entered in it. */
  open: Origin[];
  /** The path of its parts from some index on, after the path of the writer itself. */
  paths: Map<number, Origin[]>;
  /** The path of the node that it began last. */
  current: Origin[];
  notices: PlacedNotice[];
}

const traces = new WeakMap<Writer, Trace>();

function traceFor(writer: Writer): Trace {
  if (!traces.has(writer)) traces.set(writer, { open: [], paths: new Map(), current: [], notices: [] });
  return traces.get(writer)!;
}

/** Empty locals, which notice each read of a key that no component has set. */
function noticingReads(render: RenderState): object {
  const stacks = new Set<string>();
  const get = (locals: object, key: string | symbol): unknown => {
    // `await` and `JSON.stringify()` ask any object for the last two.
    if (typeof key === "symbol" || key in locals || key === "then" || key === "toJSON") return Reflect.get(locals, key);
    const { stack = "" } = new Error(key);
    if (stacks.has(stack)) return undefined;
    stacks.add(stack);
    const writer = runningWriter();
    const path = writer ? traceFor(writer).current : [];
    traceFor(render.root).notices.push({ notice: { kind: "missingLocals", key, stack }, path });
    return undefined;
  };
  return new Proxy({}, { get });
}

export function createLocator(check: (page: RenderedPage) => void): Locator {
  const watched = new WeakSet<object>();
  onNotice(keepNotice);
  watchEmptyLocals((render) => {
    watchOnce(render);
    return noticingReads(render);
  });

  function keepNotice(notice: Notice): void {
    const out = findRunning(() => true);
    if (!out) return;
    const trace = traceFor(out);
    trace.notices.push({ notice, path: trace.current });
    // A page that is all JSX has no other call to the locator.
    watchOnce(out.render);
  }

  function watchOnce(render: RenderState): void {
    if (watched.has(render)) return;
    watched.add(render);
    // A render that fails is reported by whoever reads its page.
    watch(render, check).catch(() => {});
  }

  function traceOf(out: Printer): Trace | undefined {
    if (out.context.syntax !== "html" || out.context.inHead) return undefined;
    return traceFor(out);
  }

  function begin(out: Printer, origin: Origin): Trace | undefined {
    const trace = traceOf(out);
    if (!trace) return undefined;
    out.flush();
    trace.current = [...trace.open, origin];
    trace.paths.set(out.parts.length, trace.current);
    watchOnce(out.render);
    return trace;
  }

  return {
    at: (out, ...origin) => void begin(out, origin),
    enter: (out, ...origin) => void begin(out, origin)?.open.push(origin),
    pass(out, props) {
      const tag = traceOf(out)?.open.at(-1);
      if (tag && typeof props.class === "string") tag[2] = props.class;
      return props;
    },
    leave: (out) => void traceOf(out)?.open.pop(),
  };
}

/** Checks the page as a browser first gets it, and again once its streamed blocks are done. */
async function watch(render: RenderState, check: (page: RenderedPage) => void): Promise<void> {
  // The render that called is still writing.
  await undefined;
  for (const isDue of [() => render.boundary.pending === 0, () => render.pending === 0]) {
    await render.until(isDue);
    check(describe(render));
    if (render.pending === 0) return;
  }
}

function describe(render: RenderState): RenderedPage {
  const items = collectHoisted(render.root.hoisted);
  const isDocument = !render.isFragment || items.some(({ kind }) => kind === "doctype");
  const page: RenderedPage = {
    body: "",
    starts: [],
    paths: [],
    shell: isDocument ? items.map(shellMarkup).join("") : null,
    isComplete: render.pending === 0 && !render.blockErrors,
    notices: [],
  };
  append(page, render.root);
  return page;
}

function shellMarkup(item: DocumentItem): string {
  if (item.kind === "attributes") return `<${item.tag}${printAttributes(item.attributes)}>`;
  return item.kind === "head" ? (item.entries ?? []).map(({ markup }) => markup).join("") : "";
}

function append(page: RenderedPage, root: Printer): void {
  /** What is left to add, the next last. Async components nest too deep for recursion. */
  const stack: [part: Segment | Printer, path: Origin[]][] = [[root, []]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [part, outer] = next;
    const { paths, notices = [] } = (!isSegment(part) && traces.get(part)) || {};
    for (const each of notices) page.notices.push({ ...each, path: [...outer, ...each.path] });
    // Offsets in what is rewritten mean nothing afterwards.
    if (isSegment(part) || part.transform) {
      page.starts.push(page.body.length);
      page.paths.push(outer);
      page.body += isSegment(part) ? joinText([part]) : textOf(part);
      continue;
    }
    let path = outer;
    const placed = part.parts.map((inner, index): [Segment | Printer, Origin[]] => {
      if (paths?.has(index)) path = [...outer, ...paths.get(index)!];
      return [inner, path];
    });
    for (const each of placed.reverse()) stack.push(each);
  }
}

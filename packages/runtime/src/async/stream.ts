import { assemble, closing, opening } from "../document/assemble.ts";
import { gather, joinBytes, textOf } from "../output/pieces.ts";
import type { Writer } from "../output/writer.ts";
import type { Render } from "../render.ts";
import { marker, scriptString, swapProgram, swapScript } from "./swap-script.ts";

/** The place of an `{#await}`. Its one part is what it shows now. */
export interface Region extends Writer {
  block?: {
    /** It shows its fallback. */
    waiting: boolean;
    /** It may show something else later: even finished content gives way to `{:catch}` if a block in it fails. */
    canChange: boolean;
  };
}

/** Gives a response's next bytes, or `undefined` at its end. It works only when asked, which is the backpressure. */
export type Chunks = () => Promise<Uint8Array | undefined>;

export function show(region: Region, content: Writer | undefined): void {
  region.parts = content ? [content] : [];
  region.marks = content ? [content] : [];
}

/** Sends the page as it is, and then scripts that bring the browser's copy up to date with it. */
export function stream(render: Render): Chunks {
  const sent = new Map<Region, { id: number; content: unknown }>();
  let regionCount = 0;
  let document = assemble(render, true);
  const entryIds = new Map<string, number>();
  let entryCount = 0;
  let program = swapProgram;
  let ended = false;

  function bracket(region: Region): [string, string] | undefined {
    if (!region.block?.canChange) return undefined;
    if (render.failure && region.block.waiting) show(region, undefined);
    const id = regionCount++;
    sent.set(region, { id, content: region.parts[0] });
    return [marker(`${id}`), marker(`/${id}`)];
  }

  function blockChanges(): string {
    let calls = "";
    for (const [region, entry] of sent) {
      if (render.failure && region.block?.waiting) show(region, undefined);
      const content = region.parts[0] as Writer | undefined;
      if (region.scope.dropped && !render.failure) sent.delete(region);
      else if (content !== entry.content) {
        entry.content = content;
        const markup = content ? textOf(content, bracket) : "";
        calls += `$tidos.swap(${entry.id},${scriptString(region.context.select?.(markup) ?? markup)});`;
        if (!region.block?.canChange) sent.delete(region);
      }
    }
    return calls;
  }

  /** Equal entries may stand side by side under one key, so each is told apart by how many came before it. */
  function identify(head: string[]): string[] {
    const counts = new Map<string, number>();
    return head.map((entry) => {
      const count = counts.get(entry) ?? 0;
      counts.set(entry, count + 1);
      return count === 0 ? entry : count + entry;
    });
  }

  function documentChanges(): string {
    const before = document;
    document = assemble(render, true);
    let calls = "";
    for (const tag of ["html", "head", "body"] as const) {
      const [old, now] = [before.attributes[tag], document.attributes[tag]];
      if (old === now) continue;
      calls += `$tidos.shell("${tag}",${scriptString(old)},${scriptString(now)});`;
    }
    const { head } = document;
    if (head.length === before.head.length && head.every((entry, index) => entry === before.head[index])) return calls;
    const known = new Map(entryIds);
    entryIds.clear();
    const list = identify(head).map((identity, index) => {
      const id = known.get(identity) ?? entryCount++;
      entryIds.set(identity, id);
      return known.has(identity) ? `[${id}]` : `[${id},${scriptString(head[index]!)}]`;
    });
    return `${calls}$tidos.head([${list}]);`;
  }

  function changes(): string {
    render.heedSignal();
    render.reportBlockErrors();
    try {
      const blocks = blockChanges();
      // Styles come first, so that nothing shows unstyled.
      return documentChanges() + blocks;
    } catch (error) {
      render.scope.fail(error);
      return "";
    }
  }

  for (const identity of identify(document.head)) entryIds.set(identity, entryCount++);
  const marked = document.head.map((entry, index) => (index === 0 ? entry + marker("h") : marker(`h${index}`) + entry));
  let shell: Uint8Array | undefined = joinBytes(gather(render.root, [opening({ ...document, head: marked })], bracket));

  return async () => {
    const first = shell;
    shell = undefined;
    if (first || ended) return first;
    let calls = changes();
    while (!calls && render.pending > 0) {
      await render.nextChange();
      calls = changes();
    }
    ended = render.pending === 0;
    if (render.failure && !render.signal.aborted) render.report(render.failure.error);
    const script = swapScript(program + calls + (ended ? "$tidos.end();" : ""), render.page.nonce);
    program = "";
    return joinBytes([ended ? script + closing : script]);
  };
}

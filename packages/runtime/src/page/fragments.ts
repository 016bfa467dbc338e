// The `only` option and `fragmentOf()`. The component runs in a printer that nobody reads, and each chosen `{#fragment}`
// in a printer of its own. When all its work is done, those take its place.
import { fragmentsBrand } from "../brands.ts";
import { noteClasses } from "../document/passed-classes.ts";
import { escapeXml } from "../document/xml.ts";
import { fragmentInHead, fragmentOnlyInView } from "../errors.ts";
import { escape, inText } from "../output/escape.ts";
import { renderer } from "../values/component.ts";
import { collectHoisted } from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import type { RenderContext } from "../values/render-context.ts";
import type { RenderState } from "../values/render-state.ts";
import type { Html } from "../values/types.ts";
import { childBoundary } from "../work/boundary.ts";
import type { HasOnly } from "./only.ts";
import { addToTable, tablePartsFirst } from "./table-parts.ts";

/** One choice of a component's fragments, as it renders. */
interface Selection {
  /** Whether any of a file's fragments from `start` up to `end`, counted in source order, is chosen. */
  (start: number, end: number): boolean;
  /** The render and the context that the chosen fragments go to. */
  render: RenderState;
  context: RenderContext;
  /** Their printers. A slot may bring in those of another selection. */
  contents: Set<Printer>;
  /** Set once a chosen fragment has rendered in another page, as in `view(props.children)`. */
  wasInView: boolean;
}

/** Marks a compiled component as having these fragments. */
export function withFragments(component: HasOnly, names: readonly string[]): HasOnly {
  function print(out: Printer, props: object, chosen: readonly number[]): void {
    const { render, context, scope, boundary: outer } = out;
    scope.chosenFrom = scope;
    scope.isInFrontmatter = true;
    const isChosen = (start: number, end: number): boolean => {
      // The markup asks this before it does anything else.
      scope.isInFrontmatter = false;
      return chosen.some((index) => index >= start && index < end);
    };
    const selection = Object.assign(isChosen, { render, context, contents: new Set<Printer>(), wasInView: false });
    const kept = out.fork();
    out.embed(kept);
    // Which fragments there are is known only at the end, so no block around one can stream.
    const blocks = context.blocks === "streamed" ? "in place" : context.blocks;
    const dropped = out.fork({ ...context, blocks, table: undefined }, childBoundary(outer));
    const showChosen = (): typeof outer => {
      const contents = keepHoisted(dropped, selection, kept);
      // What the wrapper makes of that text, such as a sanitized copy, cannot be told from the rest of its output.
      if (selection.wasInView && contents.length === 0) outer.fail(fragmentOnlyInView());
      const mayMix = chosen.length > 1 && context.syntax === "html";
      for (const content of mayMix ? tablePartsFirst(contents) : contents) {
        if (context.table) addToTable(kept, content);
        else kept.hole(content);
      }
      return outer;
    };
    dropped.boundary.onDone = showChosen;
    outer.hold();
    dropped.boundary.hold();
    dropped.boundary.finish(() => dropped.run((inner) => renderer(component, "A component")(inner, props, selection)));
  }
  component[fragmentsBrand] = { names, print };
  return component;
}

/** A chosen `{#fragment}`. */
export function fragment(out: Printer, selection: Selection, markup: Html): void {
  const { render, context } = selection;
  if (out.render !== render) {
    selection.wasInView = true;
    return out.text(markup);
  }
  if (out.context.inHead) throw fragmentInHead();
  // The `<tbody>` that a table around it implies belongs to that table, which is left out.
  const content = out.fork({ ...out.context, table: undefined, noteClasses });
  // A text component around it would have escaped it, and is left out too.
  const escapeAll = (text: string): string => (context.escape ?? (render.isXml ? escapeXml : escape))(text, inText);
  if (out.context.syntax === "text" && context.syntax !== "text") content.transform = escapeAll;
  selection.contents.add(content);
  out.hoist({ kind: "fragment", content });
  content.run(() => content.text(markup));
}

/** Hoists to `kept` what the chosen fragments need, and gives their printers in document order. */
function keepHoisted(dropped: Printer, selection: Selection, kept: Printer): Printer[] {
  const around = collectHoisted(dropped.hoisted);
  const contents = around.flatMap((item) =>
    item.kind === "fragment" && selection.contents.has(item.content) ? item.content : [],
  );
  // A doctype would make the result a document.
  for (const { hoisted } of contents)
    for (const item of collectHoisted(hoisted)) if (item.kind !== "doctype") kept.hoist(item);
  // `scopedCss()` brings its style where it is called, and its class may be passed into a fragment as a mere string.
  const classes = new Set(kept.hoisted.map((item) => item.kind === "class" && item.name));
  for (const item of around) if (item.kind === "style" && !item.global && classes.has(item.id)) kept.hoist(item);
  return contents;
}

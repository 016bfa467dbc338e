// The `only` option. The component runs in a printer that nobody reads, and each chosen `{#fragment}` in a printer of
// its own. When all work is done, those become the page.
import { componentBrand, fragmentsBrand } from "../brands.ts";
import { noteClasses } from "../document/passed-classes.ts";
import { escapeXml } from "../document/xml.ts";
import { fragmentInHead, fragmentOnlyInView, unknownFragment } from "../errors.ts";
import { escape, inText } from "../output/escape.ts";
import { collectHoisted } from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import type { Html } from "../values/types.ts";
import type { Render } from "./render.ts";

export interface IsChosen {
  /** Whether any of a file's fragments from `start` up to `end`, counted in source order, is chosen. */
  (start: number, end: number): boolean;
  /** Set once a chosen fragment has rendered in another page, as in `view(props.children)`. */
  wasInView?: boolean;
}

export type RenderOnly = (render: Render, props: object, only: readonly unknown[]) => void;

interface ComponentWithFragments {
  [componentBrand]: (out: Printer, props: object, isChosen: IsChosen) => void;
  [fragmentsBrand]?: RenderOnly;
}

/** Marks a compiled component as having these fragments. */
export function withFragments(component: ComponentWithFragments, names: readonly string[]): ComponentWithFragments {
  component[fragmentsBrand] = (render, props, only) => {
    for (const name of only) if (!names.includes(name as string)) throw unknownFragment(name, names);
    const chosen = only.map((name) => names.indexOf(name as string));
    const isChosen: IsChosen = (start, end) => chosen.some((index) => index >= start && index < end);
    const { root, boundary } = render;
    const dropped = root.fork();
    const showChosen = (): void => {
      const kept = keepChosen(dropped);
      // What the wrapper makes of that text, such as a sanitized copy, cannot be told from the rest of its output.
      if (isChosen.wasInView && !kept.hasHoles) boundary.fail(fragmentOnlyInView());
      else root.embed(kept);
    };
    boundary.onDone = showChosen;
    boundary.hold();
    boundary.finish(() => dropped.run((out) => component[componentBrand](out, props, isChosen)));
  };
  return component;
}

/** A chosen `{#fragment}`. */
export function fragment(out: Printer, isChosen: IsChosen, markup: Html): void {
  const { options, isText, isXml } = out.render;
  if (options.only == null) {
    isChosen.wasInView = true;
    return out.text(markup);
  }
  if (out.context.inHead) throw fragmentInHead();
  // The `<tbody>` that a table implies belongs to the table, which is left out.
  const content = out.fork({ ...out.context, table: undefined, noteClasses });
  // A text component around it would have escaped it, and is left out too.
  const escapeAll = (text: string): string => (isXml ? escapeXml : escape)(text, inText);
  if (out.context.syntax === "text" && !isText) content.transform = escapeAll;
  out.hoist({ kind: "fragment", content });
  content.run(() => content.text(markup));
}

function keepChosen(dropped: Printer): Printer {
  const kept = dropped.fork();
  const around = collectHoisted(dropped.hoisted);
  for (const item of around) {
    if (item.kind !== "fragment") continue;
    kept.hole(item.content);
    // A doctype would make the result a document.
    for (const inner of collectHoisted(item.content.hoisted)) if (inner.kind !== "doctype") kept.hoist(inner);
  }
  // `scopedCss()` brings its style where it is called, and its class may be passed into a fragment as a mere string.
  const classes = new Set(kept.hoisted.map((item) => item.kind === "class" && item.name));
  for (const item of around) if (item.kind === "style" && !item.global && classes.has(item.id)) kept.hoist(item);
  return kept;
}

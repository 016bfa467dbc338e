// The ways in which code adds to the head through the page.
import { renderBrand } from "../brands.ts";
import { Additions } from "../values/additions.ts";
import type { DocumentItem } from "../values/hoisted.ts";
import { slot } from "../values/html.ts";
import { type Body, findRunning, type Printer } from "../values/printer.ts";
import type { Style } from "../values/style.ts";
import type { Html } from "../values/types.ts";
import type { Page } from "./page.ts";
import type { Render } from "./render.ts";

/** The printer of `render` that has the buffer, if any. */
function runningPrinter(render: Render): Printer | undefined {
  const out = findRunning(() => true);
  return out?.render === render ? out : undefined;
}

/** Hoists what `make` gives, or what it gave at the first call with this id. */
export function addOnce(render: Render, id: string | Style, make: () => DocumentItem): void {
  (render.additions ??= new Additions()).add(runningPrinter(render), render.pending > 0, id, make);
}

/** The markup of an async component. What its frontmatter has added since its last `await` takes the same place. */
export function afterAwait(page: Page | undefined, body: Body): Html {
  const render = page?.[renderBrand];
  const own = render && !runningPrinter(render) ? render.additions?.takeLatest() : undefined;
  if (!own) return slot(body);
  return slot((out) => {
    for (const item of own) out.hoist(item);
    body(out);
  });
}

/** `scopedCss()` */
export function useStylesheet(page: Page, style: Style): string {
  addOnce(page[renderBrand], style, () => style);
  return style.id;
}

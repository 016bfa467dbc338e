// The ways in which code adds to the head through the page.
import { renderBrand } from "../brands.ts";
import { Additions } from "../values/additions.ts";
import type { DocumentItem } from "../values/hoisted.ts";
import { findRunning, type Printer } from "../values/printer.ts";
import type { Style } from "../values/style.ts";
import type { Page } from "./page.ts";
import type { Render } from "./render.ts";

/** The place of the frontmatter that has resumed after an `await`, and is running now. */
let resumed: Printer | undefined;

/** The printer of `render` to which the code that is running belongs, if that is known. */
function ownerIn(render: Render): Printer | undefined {
  const out = findRunning(() => true);
  if (out?.render === render) return out;
  return resumed?.render === render ? resumed : undefined;
}

/** Hoists what `make` gives, or what it gave at the first call with this id. */
export function addOnce(render: Render, id: string | Style, make: () => DocumentItem): void {
  (render.additions ??= new Additions()).add(ownerIn(render), render.pending > 0, id, make);
}

/** An async component's place in the head. `pause` and `resume` stand around each `await`, and pass its value on. */
export class HeadPlace {
  /** What renders the component, until that has first paused. */
  #caller: Printer | undefined;
  #place: Printer | undefined;

  constructor(page: Page) {
    this.#caller = ownerIn(page[renderBrand]);
  }

  pause<Value>(value?: Value): Value | undefined {
    // No earlier, since it follows what has been added so far.
    this.#caller?.hoist((this.#place = this.#caller.fork()));
    this.#caller = undefined;
    this.leave();
    return value;
  }

  resume<Value>(value?: Value): Value | undefined {
    resumed = this.#place ?? resumed;
    return value;
  }

  leave(): void {
    if (resumed === this.#place) resumed = undefined;
  }
}

/** `scopedCss()` */
export function useStylesheet(page: Page, style: Style): string {
  addOnce(page[renderBrand], style, () => style);
  return style.id;
}

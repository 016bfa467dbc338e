import { renderBrand } from "../brands.ts";
import { runningWriter } from "../output/writer.ts";
import type { Page } from "../page.ts";
import type { Render } from "../render.ts";
import type { Mark } from "./marks.ts";
import type { Style } from "./styles.ts";

/** What code adds to the head through the page, rather than through markup. */
export class Additions {
  readonly #render: Render;
  readonly #byId = new Map<string | Style, Mark>();
  readonly #duringAsync = new Map<string, Mark>();
  readonly #afterwards = new Set<Mark>();

  constructor(render: Render) {
    this.#render = render;
  }

  add(id: string | Style, make: () => Mark): void {
    const mark = this.#byId.get(id) ?? make();
    this.#byId.set(id, mark);
    const out = runningWriter(this.#render);
    if (out) out.marks.push(mark);
    else if (this.#render.pending > 0 && typeof id === "string") this.#duringAsync.set(id, mark);
    else this.#afterwards.add(mark);
  }

  /** Those that have no place in the document. Calls after an `await` are sorted, so that timing does not show. */
  loose(): Mark[] {
    const sorted = [...this.#duringAsync].sort(([a], [b]) => (a < b ? -1 : 1));
    return [...sorted.map(([, mark]) => mark), ...this.#afterwards];
  }
}

/** `scopedCss()` */
export function useStylesheet(page: Page, style: Style): string {
  page[renderBrand].add(style, () => style);
  return style.id;
}

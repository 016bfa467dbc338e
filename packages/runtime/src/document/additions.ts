import { renderBrand } from "../brands.ts";
import { slot } from "../html.ts";
import { type Body, runningWriter } from "../output/writer.ts";
import type { Page } from "../page.ts";
import type { Render } from "../render.ts";
import type { Html } from "../types.ts";
import type { Mark } from "./marks.ts";
import type { Style } from "./styles.ts";

interface Loose {
  mark: Mark;
  /** Set for a call among async work, whose turn depends on timing. */
  sortKey: string | undefined;
}

/** What code adds to the head through the page, rather than through markup. */
export class Additions {
  /** Added while no markup was being written, and so without a place in the document. */
  readonly loose: Loose[] = [];
  /** How many of those were added before the code that is running now. */
  earlier = 0;
  readonly #byId = new Map<string | Style, Mark>();

  add(render: Render, id: string | Style, make: () => Mark): void {
    const mark = this.#byId.get(id) ?? make();
    this.#byId.set(id, mark);
    const out = runningWriter(render);
    if (out) out.marks.push(mark);
    else {
      this.loose.push({ mark, sortKey: render.pending > 0 && typeof id === "string" ? id : undefined });
      queueMicrotask(() => (this.earlier = this.loose.length));
    }
  }

  marks(): Mark[] {
    const timed = this.loose.filter(({ sortKey }) => sortKey !== undefined);
    timed.sort((a, b) => (a.sortKey! < b.sortKey! ? -1 : 1));
    return [...timed, ...this.loose].map(({ mark }) => mark);
  }
}

/** The markup of an async component. What its frontmatter has added since its last `await` takes the same place. */
export function afterAwait(page: Page | undefined, body: Body): Html {
  const render = page?.[renderBrand];
  const additions = render && !runningWriter(render) ? render.additions : undefined;
  const own = additions?.loose.splice(additions.earlier) ?? [];
  return slot((out) => {
    for (const { mark } of own) out.marks.push(mark);
    body(out);
  });
}

/** `scopedCss()` */
export function useStylesheet(page: Page, style: Style): string {
  page[renderBrand].add(style, () => style);
  return style.id;
}

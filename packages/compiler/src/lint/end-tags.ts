// An end tag that the compiler takes to end a `<p>` or an item too, where a browser does not.
import { parsesAsTemplate } from "#runtime/facts";
import { misnestedTags } from "../diagnostics/lint.ts";
import { endsParagraph, names, tableParts } from "../html/names.ts";
import { hasOptionalEndTag } from "../html/optional-end-tags.ts";
import type { Element, Node, Tag } from "../nodes.ts";
import type { Markup } from "../parse/trees.ts";
import { htmlName } from "../tree.ts";
import type { Linter } from "./context.ts";

/**
 * Their end tag ends all that is open inside. Any other stops at one of `barriers`: a browser then ignores it, or for a
 * formatting element such as `<a>` or `<b>` runs the adoption agency algorithm, which moves the barrier out.
 */
const endsContent: ReadonlySet<string> = new Set([
  ...endsParagraph,
  ...tableParts,
  ...names("applet body button head html marquee object select"),
]);

/** The elements with an optional end tag that HTML's parser calls special. */
const barriers = names("p li dd dt");

const endTagsOf = new WeakMap<Markup, Map<Node | null, Tag>>();

function endTag(markup: Markup, element: Element): Tag | undefined {
  let tags = endTagsOf.get(markup);
  if (!tags) {
    tags = new Map(markup.tags.filter(({ kind }) => kind === "end").map((tag) => [tag.node, tag]));
    endTagsOf.set(markup, tags);
  }
  return tags.get(element);
}

export function checkEndTag({ markup, warn }: Linter, element: Element): void {
  const name = htmlName(element) ?? "";
  if (endsContent.has(name) || parsesAsTemplate(name)) return;
  for (let last = element.children.at(-1); last?.type === "Element"; last = last.children.at(-1)) {
    if (!hasOptionalEndTag(htmlName(last) ?? "") || last.selfClosing || endTag(markup, last)) return;
    // The end tag of a <foreignObject> ends no HTML at all.
    if (!barriers.has(last.name) && element.namespace === "html") continue;
    const place = endTag(markup, element);
    return place && warn(misnestedTags(element.name, last.name), place);
  }
}

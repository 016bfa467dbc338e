// Generated HTML that follows the standard's content models, and leaves out the end tags that it may.
import fc from "fast-check";
import { element, type Tree, write } from "./markup-trees.ts";

/** What each element may hold, by name or by `%category`. A list in an array is a sequence, of which each part is optional. */
const models: Record<string, string | string[]> = {
  "%phrasing": "#text #text b span code br img input textarea select ruby svg math script template my-widget",
  "%flow": "%phrasing %phrasing p p div h1 hr pre ul dl table section details figure",
  "div section li dd td th figure foreignObject template": "%flow",
  "p h1 pre b span code dt caption summary rt my-widget": "%phrasing",
  "option rp mi text": "#text",
  ul: "li",
  dl: ["dt", "dd", "dd"],
  details: ["summary", "%flow"],
  ruby: ["b", "rp", "rt", "rp"],
  select: "option optgroup",
  optgroup: "option",
  table: ["caption", "colgroup", "script", "thead", "tbody tr", "tfoot"],
  colgroup: "col",
  "thead tbody tfoot": "tr",
  tr: "td th",
  "svg g": "g linearGradient text foreignObject title",
  math: "mi",
};
const modelOf = new Map(
  Object.entries(models).flatMap(([names, model]) => names.split(" ").map((name) => [name, model])),
);

const texts = [
  "a",
  "a b",
  " ",
  "\n",
  "\na",
  "1 < 2",
  "&amp;&lt;",
  "&copy;",
  "AT&T",
  "&#x1F600;é",
  "@html",
  "---",
  "$&`\\",
  "<!-- <p> -->",
];
const attributes = [
  "",
  "",
  " hidden",
  " id=a/b",
  " title='\"{a}&amp;'",
  ' CLASS = "a  b" lang=""',
  ' data-a="?b&reg=c>"',
  ' title="a\nb"',
];

const endedBy: Record<string, string> = {
  li: "li end",
  dt: "dt dd",
  dd: "dt dd end",
  p: "p div h1 hr pre ul dl table section details figure end",
  rt: "rt rp end",
  rp: "rt rp end",
  option: "option optgroup end",
  optgroup: "optgroup end",
  caption: "colgroup thead tbody tr tfoot end",
  colgroup: "script thead tbody tr tfoot end",
  thead: "tbody tfoot",
  tbody: "tbody tfoot end",
  tfoot: "end",
  tr: "tr end",
  td: "td th end",
  th: "td th end",
};

export const validHtml = fc.infiniteStream(fc.noBias(fc.nat(999))).map((numbers) => {
  const below = (limit: number) => numbers.next().value % limit;
  const pick = <Item>(items: Item[]) => items[below(items.length)]!;
  function one(choices: string, depth: number): Tree {
    const name = pick(choices.split(" "));
    if (name.startsWith("%")) return one(modelOf.get(name) as string, depth);
    return name === "#text" ? pick(texts) : element(name, many(modelOf.get(name), depth - 1), pick(attributes));
  }
  function many(model: string | string[] | undefined, depth: number): Tree[] {
    if (!model || depth === 0) return [];
    const parts = Array.isArray(model) ? model.filter(() => below(3) > 0) : Array(1 + below(3)).fill(model);
    return parts.map((part) => one(part, depth));
  }
  return write([element("div", many("%flow", 5))], (name, next, parent) => {
    const follower = next === undefined ? "end" : typeof next === "string" ? "#text" : next.name;
    const isInForeign = name === "p" && follower === "end" && parent === "foreignObject";
    return !isInForeign && (endedBy[name]?.split(" ").includes(follower) ?? false) && below(2) === 0;
  });
});

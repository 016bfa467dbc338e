// Generated markup, and the trees that a browser makes of it.
import fc from "fast-check";
import { parse } from "parse5";

export type Tree = string | { name: string; attributes: string; children: Tree[] };

const voids = /^(area|br|col|embed|hr|img|input|link|meta|source|wbr)$/;
const textOnly = /^(script|style|xmp|iframe|noembed|textarea|title)$/;

export function element(name: string, children: Tree[] = [], attributes = ""): Tree {
  return { name, attributes, children: voids.test(name) ? [] : textOnly.test(name) ? ["text"] : children };
}

/** `omitsEnd` is asked about each element, and is told what follows it. */
export function write(
  trees: Tree[],
  omitsEnd = (_name: string, _next: Tree | undefined, _parent: string) => false,
  parent = "",
): string {
  const one = (tree: Tree, index: number) => {
    if (typeof tree === "string") return tree;
    const { name, attributes, children } = tree;
    if (voids.test(name)) return `<${name}${attributes}${/^(br|hr|img|embed|meta)$/.test(name) ? "" : " /"}>`;
    const end = omitsEnd(name, trees[index + 1], parent) ? "" : `</${name}>`;
    return `<${name}${attributes}>${write(children, omitsEnd, name)}${end}`;
  };
  return trees.map(one).join("");
}

/** Names and text alone, without the elements that a table implies. */
export function outline(nodes: any[]): string {
  const one = (node: any): string => {
    if (typeof node === "string" || node.nodeName === "#text") return node.value ?? node;
    const name = node.name ?? node.tagName;
    const inside = outline(node.children ?? (node.content ?? node).childNodes);
    return /^(tbody|colgroup)$/.test(name) ? inside : `${name.toLowerCase()}(${inside})`;
  };
  return nodes.map(one).join("");
}

export function bodyOf(markup: string): any[] {
  const [, html] = parse(`<!doctype html><body>${markup}`, { scriptingEnabled: false }).childNodes as any[];
  return html.childNodes[1].childNodes;
}

/** Elements that HTML's parser has rules for, in groups that make trouble together. */
const families = [
  "p div span button a b nobr h1 h2 hr pre form object marquee section address xmp details dialog",
  "ul li dl dt dd p div address section b button dialog object table td tr",
  "table caption colgroup col thead tbody tfoot tr td th p a form input script template div",
  "svg math foreignObject desc title mi mtext annotation-xml mglyph g font p div a li b img script button table",
  "ruby rb rt rp rtc span p option optgroup datalist li hr",
  "template noscript textarea iframe noembed link meta br p tr td col div form a",
].map((family) => family.split(" "));

const attributesOf: Record<string, string[]> = {
  input: [' type="hidden"'],
  font: [' size="1"'],
  "annotation-xml": [' encoding="text/html"'],
};

function treesOf(names: string[], depth: number): fc.Arbitrary<Tree[]> {
  if (depth === 0) return fc.constantFrom([], ["text"]);
  const one = fc
    .tuple(fc.constantFrom(...names), treesOf(names, depth - 1), fc.boolean())
    .map(([name, children, plain]) => element(name, children, plain ? "" : attributesOf[name]?.[0]));
  return fc.oneof({ arbitrary: fc.tuple(one), weight: 5 }, fc.tuple(one, one), treesOf(names, 0));
}

/** What follows a part of a table directly in a template is read as if in a table, which the compiler does not model. */
function mixesInTemplate(tree: Tree): boolean {
  if (typeof tree === "string") return false;
  const [first, second] = tree.children as { name?: string }[];
  const mixes = tree.name === "template" && second && /^(t(?!emp|ext|able)|c)/.test(first!.name!);
  return Boolean(mixes) || tree.children.some(mixesInTemplate);
}

/** Any nesting at all. */
export const anyTrees = fc
  .oneof(...families.flatMap((names) => [2, 3, 4].map((depth) => treesOf(names, depth))))
  .filter((trees) => !trees.some(mixesInTemplate));

// Random pages of synchronous, async, failing and streamed components, with a context, and what each must render.
import fc from "fast-check";

type Wrapper = "Sync" | "Async" | "Function" | "Promise";
type Reader = "Markup" | "Slot" | "Frontmatter" | "Consumer";

/** What holds a promise that has rejected before anything renders it. */
export const keepers = ["Variable", "AsyncVariable", "Const", "Prop", "Provided", "Awaited", "Item"] as const;
type Keeper = (typeof keepers)[number];
/** On the way to that promise: a key of an object, or an index in a list of other things. */
type Step = "key" | number;

export type Tree =
  | { kind: "text"; text: string }
  | { kind: "title" | "style"; id: number }
  | { kind: "throw" | "id" }
  | { kind: "early"; keeper: Keeper; path: Step[]; delay: number; renders: boolean }
  | { kind: "try"; content: Tree[]; caught: Tree[] }
  | {
      kind: "rows";
      rows: { delay: number; children: Tree[] }[];
      rejects: boolean;
      fallback: Tree[];
      empty: Tree[];
      caught: Tree[] | null;
    }
  | { kind: "read"; with: Reader; delay: number }
  | { kind: "provide"; id: number; children: Tree[] }
  | { kind: "reject"; delay: number }
  | { kind: "wrap"; with: Wrapper; delay: number; children: Tree[] }
  | {
      kind: "block";
      delay: number | null;
      rejects: boolean;
      fallback: Tree[];
      content: Tree[];
      caught: Tree[] | null;
      prints: boolean;
    };

const delay = fc.nat(8);
const text = fc.constantFrom("a", "é😀", "<b>&", "</script>", "`${x}\\", "<!--", "long ".repeat(30));
const path = fc.array(fc.constantFrom("key", "key", 0, 1, 4, 5, 70), { maxLength: 3 });

function forest(depth: number, mayFail: boolean): fc.Arbitrary<Tree[]> {
  const kind = fc.constant;
  const choices: [number, fc.Arbitrary<unknown>][] = [
    [6, fc.record({ kind: kind("text"), text })],
    [6, fc.record({ kind: fc.constantFrom("title", "style"), id: fc.nat(2) })],
    [6, fc.record({ kind: kind("read"), with: fc.constantFrom("Markup", "Slot", "Frontmatter", "Consumer"), delay })],
    [4, fc.record({ kind: kind("id") })],
    [4, fc.record({ kind: kind("early"), keeper: fc.constantFrom(...keepers), path, delay, renders: fc.boolean() })],
    [Number(mayFail), fc.oneof(fc.record({ kind: kind("throw") }), fc.record({ kind: kind("reject"), delay }))],
  ];
  if (depth > 0) {
    const children = forest(depth - 1, mayFail);
    const wrapper = fc.constantFrom("Sync", "Async", "Function", "Promise");
    const block = fc.record({
      kind: kind("block"),
      delay: fc.option(delay),
      rejects: fc.nat(5).map((roll) => mayFail && roll === 3),
      // Whether a fallback's failure counts depends on timing, so none fails.
      fallback: forest(Math.min(depth - 1, 1), false),
      content: children,
      caught: fc.option(children, { freq: 2 }),
      prints: fc.boolean(),
    });
    choices.push([8, fc.record({ kind: kind("wrap"), with: wrapper, delay, children })], [10, block]);
    const sound = forest(Math.min(depth - 1, 1), false);
    const rows = fc.record({
      kind: kind("rows"),
      rows: fc.array(fc.record({ delay, children }), { maxLength: 3 }),
      rejects: fc.nat(4).map((roll) => mayFail && roll === 3),
      fallback: sound,
      empty: sound,
      caught: fc.option(sound, { freq: 2 }),
    });
    // Where the failure of a `{#try}`'s `{:catch}` goes depends on which error came first, so none fails.
    choices.push([6, fc.record({ kind: kind("try"), content: children, caught: sound })], [6, rows]);
    choices.push([6, fc.record({ kind: kind("provide"), id: fc.nat(9), children })]);
  }
  const tree = fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
  return fc.array(tree as fc.Arbitrary<Tree>, { minLength: Math.min(depth, 1), maxLength: 3 });
}

export const trees = forest(4, true);

export interface Visitor {
  name: string;
  lang: string;
  nonce: string;
}

interface Output {
  markup: string;
  titles: number[];
  styles: number[];
  /** Blocks that failed with no `{:catch}` to take the error. */
  lost: number;
}

const empty: Output = { markup: "", titles: [], styles: [], lost: 0 };
const escape = (value: string) => value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const inside = (open: string, output: Output, close: string) => ({ ...output, markup: open + output.markup + close });

/** `undefined` is a failure. With `bubbles`, a block that has no `{:catch}` fails what is around it. */
function evaluate(list: Tree[], visitor: Visitor, bubbles: boolean, theme = "none"): Output | undefined {
  const outputs = list.map((tree): Output | undefined => {
    if (tree.kind === "text") {
      const markup = `<i lang="${visitor.lang}" data-nonce="${visitor.nonce}">${visitor.name}${escape(tree.text)}</i>`;
      return { ...empty, markup };
    }
    if (tree.kind === "id") return { ...empty, markup: '<b id=""></b>' };
    if (tree.kind === "early") return { ...empty, markup: `<div>${tree.renders ? "<em></em>" : ""}</div>` };
    if (tree.kind === "try") {
      const content = evaluate(tree.content, visitor, true, theme);
      return content ?? inside("<u>", evaluate(tree.caught, visitor, bubbles, theme)!, "</u>");
    }
    if (tree.kind === "rows") return evaluateRows(tree, visitor, bubbles, theme);
    if (tree.kind === "read") return { ...empty, markup: `<q>${theme}</q>` };
    if (tree.kind === "provide") return evaluate(tree.children, visitor, bubbles, visitor.name + tree.id);
    if (tree.kind === "wrap") {
      const children = evaluate(tree.children, visitor, bubbles, theme);
      return children && inside("<div>", children, "</div>");
    }
    if (tree.kind === "title" || tree.kind === "style") return { ...empty, [`${tree.kind}s`]: [tree.id] };
    if (tree.kind !== "block") return undefined;
    const rejects = tree.rejects && tree.delay !== null;
    const content = rejects ? undefined : evaluate(tree.content, visitor, bubbles || tree.caught !== null, theme);
    const caught = tree.caught && evaluate(tree.caught, visitor, bubbles, theme);
    if (content) return content;
    if (caught) return inside(`<u>${tree.prints ? `secret of ${visitor.name}` : ""}`, caught, "</u>");
    return bubbles ? undefined : { ...empty, lost: 1 };
  });
  return outputs.every((output) => output !== undefined) ? join(outputs) : undefined;
}

function evaluateRows(tree: Tree & { kind: "rows" }, visitor: Visitor, bubbles: boolean, theme: string) {
  const rows: Output[] = [];
  for (const { children } of tree.rows) {
    const row = evaluate(children, visitor, bubbles || tree.caught !== null, theme);
    if (!row) break;
    rows.push(inside(`<div title="${rows.length}">`, row, "</div>"));
  }
  if (rows.length === tree.rows.length && !tree.rejects)
    return rows.length > 0 ? join(rows) : evaluate(tree.empty, visitor, bubbles, theme);
  if (tree.caught) return join([...rows, inside("<u>", evaluate(tree.caught, visitor, bubbles, theme)!, "</u>")]);
  return bubbles ? undefined : join([...rows, { ...empty, lost: 1 }]);
}

function join(outputs: Output[]): Output {
  return {
    markup: outputs.map(({ markup }) => markup).join(""),
    titles: outputs.flatMap(({ titles }) => titles),
    styles: outputs.flatMap(({ styles }) => styles),
    lost: outputs.reduce((sum, { lost }) => sum + lost, 0),
  };
}

/** The document once all is done, or `undefined` if the page fails. */
export function reference(list: Tree[], visitor: Visitor, mode: "buffered" | "streamed") {
  const output = evaluate(list, visitor, mode === "buffered");
  if (!output) return undefined;
  const head = [
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    ...output.titles.slice(-1).map((id) => `<title>${visitor.name}${id}</title>`),
    ...[...new Set(output.styles)].map((id) => `<style nonce="${visitor.nonce}">i{top:${id + 1}px}</style>`),
  ].join("");
  const document = `<!doctype html><html lang="${visitor.lang}"><head>${head}</head><body>${output.markup}</body></html>`;
  return { document, lost: output.lost };
}

/** Whether any `{:catch}` in the trees prints its error. */
export const printsErrors = (list: Tree[]) => /"caught":\[.*"prints":true/.test(JSON.stringify(list));

/** The reference leaves ids empty. */
export const withoutIds = (markup: string) => markup.replace(/<b id="[^"]*">/g, '<b id="">');

/** The same trees, with other delays. */
export const retimed = (list: Tree[], shift: number): Tree[] =>
  JSON.parse(JSON.stringify(list), (key, value) =>
    key === "delay" && value !== null ? (value * 5 + shift) % 9 : value,
  );

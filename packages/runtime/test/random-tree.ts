// Random pages of synchronous, async, failing and streamed components, with a context, and what each must render.
import fc from "fast-check";

type Wrapper = "Sync" | "Async" | "Function" | "Promise";
type Reader = "Markup" | "Slot" | "Frontmatter" | "Consumer";

export type Tree =
  | { kind: "text"; text: string }
  | { kind: "title" | "style"; id: number }
  | { kind: "throw" }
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

function forest(depth: number, mayFail: boolean): fc.Arbitrary<Tree[]> {
  const kind = fc.constant;
  const choices: [number, fc.Arbitrary<unknown>][] = [
    [6, fc.record({ kind: kind("text"), text })],
    [6, fc.record({ kind: fc.constantFrom("title", "style"), id: fc.nat(2) })],
    [6, fc.record({ kind: kind("read"), with: fc.constantFrom("Markup", "Slot", "Frontmatter", "Consumer"), delay })],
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
    choices.push([6, fc.record({ kind: kind("provide"), id: fc.nat(9), children })]);
  }
  const tree = fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
  return fc.array(tree as fc.Arbitrary<Tree>, { minLength: Math.min(depth, 1), maxLength: 3 });
}

export const trees = forest(4, true);

const styles = [0, 1, 2].map((id) => [`Style${id}.tidos`, `<style global>i{top:${id + 1}px}</style>`]);

/** The components that render a `Tree[]`, given as the prop `trees`. */
export const sources: Record<string, string> = {
  "Forest.tidos": `---
import Forest from "./Forest.tidos";
import Async from "./Async.tidos";
import Sync from "./Sync.tidos";
import Reader from "./Reader.tidos";
import { after, Consumer, Function, Promised, failure, Theme } from "./helpers.ts";
${styles.map(([file], id) => `import Style${id} from "./${file}";`).join("\n")}
const wrappers = { Sync, Async, Function, Promise: Promised };
const wait = (tree) => tree.delay === null ? undefined : after(tree.delay, tree.rejects && failure(page));
const raise = () => { throw failure(page) };
---
{#for tree in props.trees}{#match tree.kind}
{:case "text"}<i lang={page.lang} data-nonce={page.nonce}>{page.locals.name}{tree.text}</i>{:case "title"}<head><title>{page.locals.name}{tree.id}</title></head>{:case "style"}<{[Style0, Style1, Style2][tree.id]} />{:case "provide"}<Theme value={page.locals.name + tree.id}><Forest trees={tree.children} /></Theme>{:case "read" if tree.with === "Markup"}<q>{getContext(Theme)}</q>{:case "read" if tree.with === "Slot"}<Reader delay={tree.delay} provides>{getContext(Theme).slice(1)}</Reader>{:case "read"}<{tree.with === "Consumer" ? Consumer : Reader} delay={tree.delay} />{:case "throw"}{raise()}{:case "reject"}{after(tree.delay, failure(page))}{:case "wrap"}<{wrappers[tree.with]} delay={tree.delay}><Forest trees={tree.children} /></{wrappers[tree.with]}>{:case "block" if tree.caught}{#await wait(tree)}<s><Forest trees={tree.fallback} /></s>{:then}<Forest trees={tree.content} />{:catch error}<u>{tree.prints && error.message}<Forest trees={tree.caught} /></u>{/await}{:case _}{#await wait(tree)}<s><Forest trees={tree.fallback} /></s>{:then}<Forest trees={tree.content} />{/await}{/match}{/for}`,
  "Sync.tidos": "<div>{props.children}</div>",
  "Async.tidos": `---
import { after } from "./helpers.ts";
await after(props.delay);
---
<div>{props.children}</div>`,
  // Around a slot it adds a mark to the value, which the slot takes off again.
  "Reader.tidos": `---
import { after, Theme } from "./helpers.ts";
await after(props.delay);
const theme = getContext(Theme);
---
<q>{#if props.provides}<Theme value={"+" + theme}>{props.children}</Theme>{:else}{theme}{/if}</q>`,
  "helpers.ts": `import { createContext, html } from "tidos";
export const Theme = createContext("none");
export const Consumer = async ({ delay }) => (await after(delay), html\`<q>\${Theme.consume((theme) => theme)}</q>\`);
export const failure = (page) => new Error("secret of " + page.locals.name);
// The shortest delays stay within one turn of the event loop.
export async function after(delay, error) {
  for (let turn = 0; turn < delay; turn++) await (turn < 2 ? null : new Promise(setImmediate));
  if (error) throw error;
}
export const Function = async ({ delay, children }) => (await after(delay), html\`<div>\${children}</div>\`);
export const Promised = ({ delay, children }) => html\`<div>\${after(delay).then(() => children)}</div>\`;`,
  ...Object.fromEntries(styles),
};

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
    if (tree.kind === "throw" || tree.kind === "reject") return undefined;
    if (tree.kind === "text") {
      const markup = `<i lang="${visitor.lang}" data-nonce="${visitor.nonce}">${visitor.name}${escape(tree.text)}</i>`;
      return { ...empty, markup };
    }
    if (tree.kind === "read") return { ...empty, markup: `<q>${theme}</q>` };
    if (tree.kind === "provide") return evaluate(tree.children, visitor, bubbles, visitor.name + tree.id);
    if (tree.kind === "wrap") {
      const children = evaluate(tree.children, visitor, bubbles, theme);
      return children && inside("<div>", children, "</div>");
    }
    if (tree.kind !== "block") return { ...empty, [`${tree.kind}s`]: [tree.id] };
    const rejects = tree.rejects && tree.delay !== null;
    const content = rejects ? undefined : evaluate(tree.content, visitor, bubbles || tree.caught !== null, theme);
    const caught = tree.caught && evaluate(tree.caught, visitor, bubbles, theme);
    if (content) return content;
    if (caught) return inside(`<u>${tree.prints ? `secret of ${visitor.name}` : ""}`, caught, "</u>");
    return bubbles ? undefined : { ...empty, lost: 1 };
  });
  if (!outputs.every((output) => output !== undefined)) return undefined;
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

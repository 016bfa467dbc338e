// The components that render the trees of `random-tree.ts`.
import { keepers } from "./random-tree.ts";

const early = (script: string, markup: string) => `---
import Async from "./Async.tidos";
import Settle from "./Settle.tidos";
import { after, Data, one, plant } from "./helpers.ts";
const { tree } = props;
${script}
---
${markup}`;
const settleLater = (data: string) => `<Async delay={tree.delay}><Settle {tree} data={${data}} /></Async>`;

/** Each makes its data at once, and renders the promise in it later, or never. */
const earlySources = {
  "Early.tidos": `---
${keepers.map((name) => `import ${name} from "./${name}.tidos";`).join("\n")}
const Keeper = { ${keepers.join(", ")} }[props.tree.keeper];
---
<Keeper tree={props.tree} />`,
  "Settle.tidos": `---
if (!props.tree.renders) return;
---
{#try}{props.tree.path.reduce((value, step) => value[step], props.data)}{:catch}<em></em>{/try}`,
  "Variable.tidos": early("const data = plant(tree.path);", settleLater("data")),
  "AsyncVariable.tidos": early("const data = plant(tree.path), done = await after(tree.delay);", settleLater("data")),
  "Const.tidos": early("", `{const data = plant(tree.path)}${settleLater("data")}`),
  "Prop.tidos": early('import Given from "./Given.tidos";', "<Given {...{ tree, data: plant(tree.path) }} />"),
  "Given.tidos": early("await after(tree.delay);", settleLater("props.data")),
  "Provided.tidos": early("", `<Data value={plant(tree.path)}>${settleLater("getContext(Data)")}</Data>`),
  // A promise cannot be the value of another, so these two have it in an object at least.
  "Awaited.tidos": early(
    "const path = (tree.path = tree.path.length > 0 ? tree.path : [0]);",
    `{#await after(1).then(() => plant(path))}{:then data}${settleLater("data")}{/await}`,
  ),
  "Item.tidos": early(
    "const path = (tree.path = tree.path.length > 0 ? tree.path : [0]);",
    `{#for await data in one(() => plant(path))}${settleLater("data")}{/for}`,
  ),
};

const styles = [0, 1, 2].map((id) => [`Style${id}.tidos`, `<style global>i{top:${id + 1}px}</style>`]);

/** The components that render a `Tree[]`, given as the prop `trees`. */
export const sources: Record<string, string> = {
  "Forest.tidos": `---
import Forest from "./Forest.tidos";
import Async from "./Async.tidos";
import Sync from "./Sync.tidos";
import Reader from "./Reader.tidos";
import Early from "./Early.tidos";
import Rows from "./Rows.tidos";
import { after, Consumer, Function, Promised, failure, Theme } from "./helpers.ts";
${styles.map(([file], id) => `import Style${id} from "./${file}";`).join("\n")}
const wrappers = { Sync, Async, Function, Promise: Promised };
const wait = (tree) => tree.delay === null ? undefined : after(tree.delay, tree.rejects && failure(page));
const raise = () => { throw failure(page) };
---
{#for tree in props.trees}{#match tree.kind}
{:case "text"}<i lang={page.lang} data-nonce={page.nonce}>{page.locals.name}{tree.text}</i>{:case "title"}<head><title>{page.locals.name}{tree.id}</title></head>{:case "style"}<{[Style0, Style1, Style2][tree.id]} />{:case "provide"}<Theme value={page.locals.name + tree.id}><Forest trees={tree.children} /></Theme>{:case "read" if tree.with === "Markup"}<q>{getContext(Theme)}</q>{:case "read" if tree.with === "Slot"}<Reader delay={tree.delay} provides>{getContext(Theme).slice(1)}</Reader>{:case "read"}<{tree.with === "Consumer" ? Consumer : Reader} delay={tree.delay} />{:case "id"}<b id={uniqueId()}></b>{:case "early"}<Early {tree} />{:case "rows"}<Rows {tree} />{:case "try"}{#try}<Forest trees={tree.content} />{:catch}<u><Forest trees={tree.caught} /></u>{/try}{:case "throw"}{raise()}{:case "reject"}{after(tree.delay, failure(page))}{:case "wrap"}<{wrappers[tree.with]} delay={tree.delay}><Forest trees={tree.children} /></{wrappers[tree.with]}>{:case "block" if tree.caught}{#await wait(tree)}<s><Forest trees={tree.fallback} /></s>{:then}<Forest trees={tree.content} />{:catch error}<u>{tree.prints && error.message}<Forest trees={tree.caught} /></u>{/await}{:case _}{#await wait(tree)}<s><Forest trees={tree.fallback} /></s>{:then}<Forest trees={tree.content} />{/await}{/match}{/for}`,
  "Rows.tidos": `---
import Forest from "./Forest.tidos";
import { after, failure } from "./helpers.ts";
const { tree } = props;
async function* source() {
  page.locals.sources.open++;
  try {
    for (const row of tree.rows) yield await after(row.delay).then(() => row.children);
    if (tree.rejects) throw failure(page);
  } finally {
    page.locals.sources.open--;
  }
}
---
{#if tree.caught}{#for await trees, index in source()}<div title={index}><Forest {trees} /></div>{:pending}<s><Forest trees={tree.fallback} /></s>{:else}<Forest trees={tree.empty} />{:catch}<u><Forest trees={tree.caught} /></u>{/for}{:else}{#for await trees, index in source()}<div title={index}><Forest {trees} /></div>{:pending}<s><Forest trees={tree.fallback} /></s>{:else}<Forest trees={tree.empty} />{/for}{/if}`,
  ...earlySources,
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
export const Data = createContext();
export const plant = ([step, ...rest]) => {
  if (step === undefined) return Promise.reject(new Error("planted"));
  return step === "key" ? { other: 1, key: plant(rest) } : [...Array(step).fill({ plain: 1 }), plant(rest)];
};
export async function* one(make) {
  await after(3);
  yield make();
}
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

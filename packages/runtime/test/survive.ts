// Renders what once ended the process, and prints how each render ended. Nothing here handles a stray rejection.
import { setImmediate } from "node:timers/promises";
import { load } from "../../compiler/test/render.ts";
import { page, view, viewAsync } from "../src/index.ts";
import { bodyOf, replay } from "./replay.ts";

const parts = {
  "parts.ts": `export const fail = async () => { throw new Error("failed") };
export const loadAll = () => ({ reviews: fail() });
export const pause = () => new Promise((resolve) => setImmediate(resolve));
export const raise = (error = new Error("raised")) => { throw error };`,
};

async function compile(script: string, markup: string) {
  const imports = 'import Self from "./main.tidos"; import { fail, loadAll, pause, raise } from "./parts.ts";';
  return (await load({ "main.tidos": `---\n${imports}\n${script}\n---\n${markup}`, ...parts })).default;
}

const results: Record<string, unknown> = {};

async function note(name: string, render: () => unknown) {
  results[name] = await (async () => render())().catch((error) => `rejects: ${error.message}`);
  for (let turn = 0; turn < 3; turn++) await setImmediate();
}

const Stock = await compile(
  "await pause();",
  "{#for row in props.rows}{#await row.stock}{:then n}{n}{:catch}?{/await}{/for}",
);
const rows = () => [1, 2, 3, 4, Promise.reject(new Error("failed"))].map((stock) => ({ stock }));
await note("the fifth row", () => viewAsync(Stock, { rows: rows() }));

for (const data of ["{ reviews: fail() }", "loadAll()"]) {
  const skipped = "{#await data.reviews}{:catch}{/await}";
  const Page = await compile(
    `const data = ${data};\nif (props.returns) return;`,
    `{#try}{props.throws && raise()}{#if !props.hides}${skipped}{/if}{:catch}{/try}{#fragment part}part{/fragment}`,
  );
  await note(`${data}, only`, () => view(Page, {}, { only: "part" }));
  for (const how of ["returns", "hides", "throws"])
    await note(`${data}, ${how}`, () => view(Page, { [how]: true }, { onError() {} }));
}

/** Each leaves a rejected promise in a place that the manual names, and none renders it. */
const places = [
  ["const p = fail();"],
  ["const p = (0, <unknown>fail());"],
  ["const { p = fail() } = props;"],
  ["let p; ({ reviews: p } = loadAll());"],
  ["let p; props && (p = fail());"],
  ["let p, q; p = fail(), q = fail();"],
  ["let p; if ((p ??= fail())) {}"],
  ["let p; function start() { p = fail() } start();"],
  ["const data = {}; const start = () => { data.p = fail() }; start();"],
  ["const list = []; props && list.push(fail());"],
  ["for (const p of [fail()]) {}"],
  ["for (let { reviews } = loadAll(), p = fail(); !p; ) {}"],
  ["const part = html`<p title=${fail()}>${[0, fail()]}</p>`;"],
  ["", "<Skip p={fail()} q={(0, fail())} list={[0, fail()]} {...loadAll()} />"],
  ["", "{const p = fail()}{const { reviews } = loadAll()}"],
  ["", "{const { p = fail() } = props}"],
  ["const part = html`<${Skip} ...${loadAll()} />`;"],
  ["", "{#for p in [0, 1].map(fail)}<Skip>{p}</Skip>{/for}"],
];
for (const [script, markup = ""] of places) {
  const start = 'import { html } from "tidos"; const Skip = () => "";';
  const [Sync, Async] = [
    await compile(start + script, markup),
    await compile(`${start}await pause();${script}`, markup),
  ];
  const given = () => ({ given: Promise.reject(new Error("failed")) });
  await note("places", () => view(Sync, given(), { locals: given() }) + (results.places ?? ""));
  await note("places", async () => (await viewAsync(Async, given(), { locals: given() })) + results.places);
}

const depth = 3000;
const next = "<Self left={props.left - 1} />";
const nestings = {
  "an await": ["await null;", `{#if props.left}<i>${next}</i>{:else}{bottom()}{/if}`],
  "a block": ["", `{#await Promise.resolve()}{:then}{#if props.left}<i>${next}</i>{:else}{bottom()}{/if}{/await}`],
  "a try": ["await null;", `{#try}{#if props.left}<i>${next}</i>{:else}{bottom()}{/if}{:catch}!{/try}`],
  "a list": ["", `{#for await _ in [0]}{#if props.left}<i>${next}</i>{:else}{bottom()}{/if}{/for}`],
};
const summary = (markup: string) => `${markup.split("<i>").length - 1} ${markup.replace(/<\/?i>/g, "")}`;
for (const [name, [script, markup]] of Object.entries(nestings)) {
  const Deep = await compile(`${script}\nconst bottom = () => (page.locals.fails ? raise() : "end");`, markup!);
  const props = { left: depth };
  await note(`${name}, in place`, async () => summary(await viewAsync(Deep, props)));
  await note(`${name}, ready`, async () => summary((await page(Deep, props).ready()).body));
  await note(`${name}, streamed`, async () =>
    summary(bodyOf(replay(await (await page(Deep, props).toResponse()).text()))!),
  );
  const failing = { locals: { fails: true }, onError() {} };
  await note(`${name}, failing`, async () => summary(await viewAsync(Deep, props, failing)));
}

const Endless = await compile("await null;", "<Self />");
await note("no end", () => viewAsync(Endless));
// These run out of stack in the middle of a boundary's own work.
const Overflowing = await compile("", "{#await 1}{:then}<Self />{/await}");
await note("no end and no wait", () => viewAsync(Overflowing));
const Rethrowing = await compile("", "{#try}<Self />{:catch error}{raise(error)}{/try}");
await note("no end in a try", () => viewAsync(Rethrowing, {}, { onError() {} }));

console.log(JSON.stringify(results));

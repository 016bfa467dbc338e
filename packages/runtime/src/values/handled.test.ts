import { describe, expect, test, vi } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { turns, unhandledRejections } from "../../test/streams.ts";
import { page } from "../index.ts";
import { handled, handledWithin } from "./handled.ts";

const parts = {
  "parts.ts": `import { html } from "tidos";
export const fail = async () => { throw new Error("failed") };
export const failBoth = () => ({ a: fail(), b: fail() });
export const pause = () => new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
export const raise = () => { throw new Error("raised") };
export const fill = (data) => void (data.a = fail());
export const shared = {}, fillShared = () => fill(shared);
export const lazy = { get value() { return fail() } };
export const wide = () => Object.fromEntries(Array.from({ length: 100 }, (_, n) => ["key" + n, n]));
export const Skip = () => "";
export const Plain = async (props) => (await pause(), props.value);
export const template = () => html\`<p>\${fail()}</p>\`;`,
  "Late.tidos": `---\nimport { pause } from "./parts.ts";\nawait pause();\n---\n{props.value}{props.data?.a}{props.children}`,
  "Maybe.tidos": "{#if props.open}{props.value}{/if}",
};
const imports = `import { fail, failBoth, fill, fillShared, shared, lazy, pause, raise, wide, Skip, Plain, template } from "./parts.ts";
import Late from "./Late.tidos";
import Maybe from "./Maybe.tidos";`;

async function compile(script, markup) {
  return (await load({ "main.tidos": `---\n${imports}\n${script}\n---\n${markup}`, ...parts })).default;
}

async function outcome(make) {
  const unhandled = unhandledRejections();
  const result = await (async () => (await make().ready()) && "done")().catch((error) => error.message);
  await turns(6);
  expect(unhandled).toEqual([]);
  return result;
}

describe("no rejection goes unhandled", () => {
  test.each([
    ["rendered after an await", "const p = fail(); await pause();", "{p}", "failed"],
    ["awaited in turn", "const a = pause(), b = fail(); await a; await b;", "", "failed"],
    ["in an object", "const data = { a: fail() }; await pause();", "{data.a}", "failed"],
    ["from a loader", "const data = failBoth(); await pause();", "{data.a}", "failed"],
    ["from an awaited loader", "const data = await (async () => failBoth())(); await pause();", "{data.a}", "failed"],
    ["destructured", "const { a, b } = failBoth(); await pause();", "{a}{b}", "failed"],
    ["in a list", "const list = [1, 2].map(fail); await pause();", "{list}", "failed"],
    ["in rows", "const rows = [1, 2].map(() => ({ p: fail() })); await pause();", "{rows[0].p}", "failed"],
    ["assigned", "let p; p = fail(); await pause();", "{p}", "failed"],
    ["assigned in a branch", "let p; if (pause) { p = fail(); } await pause();", "{p}", "failed"],
    ["pushed in a loop", "const list = []; for (const n of [1]) list.push(fail()); await pause();", "{list}", "failed"],
    ["from a loader, in a late slot", "const data = failBoth();", "<Late>{data.a}</Late>", "failed"],
    ["from a loader, in a block", "const data = failBoth();", "{#await pause()}{:then}{data.a}{/await}", "failed"],
    ["in a template", "const part = template(); await pause();", "{part}", "failed"],
    ["given to an async component", "", "<Late value={fail()} />", "failed"],
    ["given in an object", "", "<Late data={failBoth()} />", "failed"],
    ["given to an async function", "", "<Plain value={fail()} />", "failed"],
    ["spread on an async function", "", "<Plain {...failBoth()} />", "done"],
    ["given to a component that skips it", "", "<Maybe value={fail()} />", "done"],
    ["in a slot that renders late", "const p = fail();", "<Late>{p}</Late>", "failed"],
    ["in a slot that never renders", "const p = fail();", "<Skip>{p}</Skip>", "done"],
    ["in a {const}", "", "{const p = fail()}<Late>{p}</Late>", "failed"],
    ["in a branch not taken", "const p = fail();", "{#if !p}{p}{/if}", "done"],
    ["before a bare return", "const p = fail(); if (p) return;", "{p}", "done"],
    ["after a throw", "const p = fail();", "{raise()}{p}", "raised"],
    ["before a throw", "", "{fail()}<Late value={fail()} />{raise()}", "raised"],
    ["beside another failure", "", "{fail()}{pause().then(fail)}", "failed"],
    ["for an inner block", "const p = fail();", "{#await pause()}{:then}{#await p}{:catch}{/await}{/await}", "done"],
    ["in a block's value", "", "{#await pause().then(failBoth)}{:then data}<Late>{data.a}</Late>{/await}", "failed"],
    ["after other things in a list", "const list = [0, 1, 2, 3, 4, 5].map((n) => (n < 5 ? n : fail()));", "", "done"],
    ["in a literal that is skipped", "const data = { a: { b: [fail()] } };", "{#if !data}{data.a.b}{/if}", "done"],
    ["in rows that are skipped", "const rows = [1].map(() => ({ p: fail() })); return;", "{rows[0].p}", "done"],
    ["declared before an await", "const p = fail(), q = await pause();", "{p}", "failed"],
    ["in a literal with an await", "const data = { a: fail(), b: await pause() };", "{data.a}", "failed"],
    ["in a nested block", "if (pause) { const p = fail(); await pause(); await p; }", "", "failed"],
    ["added to the props", "await pause(); props.a = fail(); await pause();", "{props.a}", "failed"],
    ["added by a function", "const data = {}; await pause(); fill(data); await pause();", "{data.a}", "failed"],
    [
      "added by an awaited function",
      "const data = {}; await pause(); await fill(data); await pause();",
      "{data.a}",
      "failed",
    ],
    ["added to a shared object", "const data = shared; fillShared(); await pause();", "{data.a}", "failed"],
    ["from a getter", "const p = lazy.value; await pause();", "{p}", "failed"],
    ["in a pattern of a {const}", "", "{const { a } = failBoth()}", "done"],
    ["spread on a component that skips it", "", "<Maybe {...failBoth()} />", "done"],
    ["in a literal for a component that skips it", "", "<Maybe value={{ a: fail() }} />", "done"],
    ["given to a snippet", "", "{#snippet show(p)}{#if !p}{p}{/if}{/snippet}{show(fail())}", "done"],
    ["in a wide record", "const data = wide(); await pause(); fill(data); await pause();", "{data.a}", "failed"],
    ["in a value that comes too late", "", "{#await pause().then(failBoth)}{/await}{fail()}", "failed"],
    ["in a fallback that has gone", "", "{#await Promise.resolve()}{pause().then(fail)}{/await}", "done"],
  ])("for a promise %s", async (_, script, markup, expected) => {
    const Component = await compile(script, markup);
    expect(await outcome(() => page(Component))).toBe(expected);
  });

  test.each([
    ["<Late>{props.data.a}</Late>", "failed"],
    ["{raise()}{props.data.a}", "raised"],
  ])("for a page's props in %s", async (markup, expected) => {
    const Component = await compile("", markup);
    expect(await outcome(() => page(Component, { data: { a: Promise.reject(new Error("failed")) } }))).toBe(expected);
  });

  test("for the props and locals of a synchronous page", async () => {
    const Component = await compile("", "");
    const make = () => ({ a: Promise.reject(new Error("failed")) });
    expect(await outcome(() => page(Component, make(), { locals: make() }))).toBe("done");
  });

  test("for a promise that joins a shared list between renders", async () => {
    const Component = await compile("await pause();", "");
    const rows = Array.from({ length: 100 }, () => ({ stock: 1 as unknown }));
    expect(await outcome(() => page(Component, { rows }))).toBe("done");
    rows[77].stock = Promise.reject(new Error("failed"));
    expect(await outcome(() => page(Component, { rows }))).toBe("done");
  });

  test("for a promise in locals", async () => {
    const Component = await compile("await pause();", "{page.locals.user}");
    const locals = () => ({ user: Promise.reject(new Error("failed")) });
    expect(await outcome(() => page(Component, {}, { locals: locals() }))).toBe("failed");
  });

  test("for a page that was aborted, or that nobody reads", async () => {
    const Component = await compile("const p = pause().then(fail);", "<Late>{p}{fail()}</Late>");
    page(Component);
    expect(await outcome(() => page(Component, {}, { signal: AbortSignal.abort(new Error("gone")) }))).toBe("gone");
  });
});

test("looking for promises starts no lazy query and calls no getter", async () => {
  const touched = vi.fn();
  class Query extends Promise {}
  const query = Object.assign(new Query(() => {}), { catch: touched });
  const cycle = Object.defineProperty({ query }, "lazy", { enumerable: true, get: touched });
  cycle.self = cycle;
  expect(handled(query)).toBe(query);
  handledWithin(cycle);
  await turns();
  expect(touched).not.toHaveBeenCalled();
});

test.each([
  ["{#for row in props.rows}<Late rows={props.rows} />{/for}"],
  ["{#for row in props.rows}<Soon><Late rows={props.rows} /></Soon>{/for}"],
  ["{#for row in props.rows}<Later><Late rows={props.rows} /></Later>{/for}"],
])("a list that each of its rows is given is not searched again for each: %s", async (markup) => {
  let reads = 0;
  const counted = new Proxy({}, { ownKeys: () => (reads++, []) });
  const Component = await compile(
    "const Soon = async ({ children }) => children, Later = ({ children }) => pause().then(() => children);",
    markup,
  );
  await page(Component, { rows: Array.from({ length: 3000 }, (_, id) => (id === 1500 ? counted : { id })) }).ready();
  await turns();
  expect(reads).toBeGreaterThan(0);
  expect(reads).toBeLessThan(25);
});

test.each([
  ["beside the list", (data, promise) => (data.total = promise)],
  ["in its first row", (data, promise) => (data.rows[0].stock = promise)],
  ["in each row", (data, promise) => data.rows.forEach((row) => (row.stock = promise.then()))],
  ["in new rows", (data, promise) => data.rows.push({ stock: promise }, {}, {})],
])("a value that has been a prop in many batches is still covered for a promise %s", async (_, add) => {
  const Component = await compile(
    "const Later = ({ children }) => pause().then(() => children);",
    "{#for row in props.data.rows.slice(0, 40)}<Later>{row.id === 39 && void props.add()}<Late other={props.data} /></Later>{/for}",
  );
  const data = { rows: Array.from({ length: 300 }, (_, id) => ({ id })) };
  const props = { data, add: () => add(data, Promise.reject(new Error("failed"))) };
  expect(await outcome(() => page(Component, props))).toBe("done");
});

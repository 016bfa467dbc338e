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
export const Skip = () => "";
export const Plain = async (props) => (await pause(), props.value);
export const template = () => html\`<p>\${fail()}</p>\`;`,
  "Late.tidos": `---\nimport { pause } from "./parts.ts";\nawait pause();\n---\n{props.value}{props.data?.a}{props.children}`,
  "Maybe.tidos": "{#if props.open}{props.value}{/if}",
};
const imports = `import { fail, failBoth, pause, raise, Skip, Plain, template } from "./parts.ts";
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

test("looking for promises starts no lazy query and calls no getter", () => {
  const touched = vi.fn();
  class Query extends Promise {}
  const query = Object.assign(new Query(() => {}), { catch: touched });
  const cycle = Object.defineProperty({ query }, "lazy", { enumerable: true, get: touched });
  cycle.self = cycle;
  expect(handled(query)).toBe(query);
  handledWithin(cycle);
  expect(touched).not.toHaveBeenCalled();
});

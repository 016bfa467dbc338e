import { describe, expect, test, vi } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { gate, reader, turns } from "../../test/streams.ts";
import { page, view, viewAsync } from "../index.ts";

const parts = {
  "parts.ts": `import { createContext } from "tidos";
export const Theme = createContext("none");
export const raise = (message = "raised") => { throw new Error(message) };`,
  "Widget.tidos": "<head><title>Widget</title></head><body class='widget' /><b>w</b><style global>b{top:0}</style>",
  "Slow.tidos": "---\nconst value = await props.work;\n---\n{value}{props.children}",
};
const imports = `import { raise, Theme } from "./parts.ts";
import Slow from "./Slow.tidos"; import Widget from "./Widget.tidos";`;

async function compile(markup, name = "main.tidos") {
  return (await load({ [name]: `---\n${imports}\n---\n${markup}`, ...parts })).default;
}

const quiet = { onError() {} };

test("with no async work, a page stays synchronous, and the error goes to onError", async () => {
  const Main = await compile("a{#try}b{props.fails && raise()}c{:catch { message }}({message}){/try}d");
  const onError = vi.fn();
  expect(view(Main, {}, { onError })).toBe("abcd");
  expect(view(Main, { fails: true }, { onError })).toBe("a(raised)d");
  expect(onError.mock.calls).toEqual([[new Error("raised")]]);
});

test("an error drops the markup, styles, head entries and pending work, but not the status or headers", async () => {
  const Main = await compile(
    `{#try}<Widget />{void (page.status = 502)}{page.headers.set("a", "b")}<Slow work={props.slow}>{props.late()}</Slow><Slow work={props.failing} />{:catch}none{/try}`,
  );
  const [slow, failing, late] = [gate(), gate(), vi.fn()];
  const made = page(Main, { slow: slow.promise, failing: failing.promise, late }, quiet);
  const responding = made.toResponse();
  failing.fail(new Error("failed"));
  const response = await responding;
  slow.open();
  await turns();
  expect(await response.text()).toBe(page(() => "none").toString());
  expect([response.status, response.headers.get("a"), late.mock.calls]).toEqual([502, "b", []]);
});

test("it waits for its async components, and brings no script, marker or Vary", async () => {
  const Main = await compile("{#try}<Slow work={props.work} />ok{:catch}{/try}");
  const response = await page(Main, { work: turns() }, { request: new Request("http://localhost/") }).toResponse();
  expect([bodyOf(await response.text()), response.headers.get("vary")]).toEqual(["ok", null]);
});

test.each([
  ["a head", "<head>{#try}<title>a</title>{raise()}{:catch}<title>b</title>{/try}</head>", "<title>b</title>"],
  ["a title", "<head><title>{#try}a{raise()}{:catch}b{/try}!</title></head>", "<title>b!</title>"],
  [
    "a late head",
    "<head>{#try}<title>{Promise.reject(0)}</title>{:catch}<base href='/'>{/try}</head>",
    "<base href='/'>",
  ],
  ["a textarea", "<textarea>{#try}{raise()}{:catch}{'\\n<'}{/try}</textarea>", "<textarea>\n\n&lt;</textarea>"],
  [
    "a select",
    '<select value="b">{#try}<option>a</option>{raise()}{:catch}<option>b</option>{/try}</select>',
    "<select><option selected>b</option></select>",
  ],
  [
    "a table",
    "<table>{#try}<tr><td>a</td></tr>{raise()}{:catch}<tr><td>b</td></tr>{/try}<tr></tr></table>",
    "<table><tbody><tr><td>b</td></tr><tr></tr></tbody></table>",
  ],
  [
    "a provider",
    "<Theme value='a'>{#try}<Theme value='b'>{raise()}</Theme>{:catch}{getContext(Theme)}{/try}</Theme>",
    "a",
  ],
  ["another's catch", "{#try}{#try}{raise('a')}{:catch}{raise('b')}{/try}{:catch error}{error.message}{/try}", "b"],
])("it stands in %s", async (_, markup, expected) => {
  expect((await viewAsync(await compile(markup), {}, quiet)).replaceAll('"', "'")).toBe(expected);
});

test("XML and plain text keep their own escaping", async () => {
  const markup = "{#try}a{raise()}{:catch}{'<\\0'}{/try}";
  expect(page(await compile(`<a>${markup}</a>`, "main.xml.tidos"), {}, quiet).toString()).toBe("<a>&lt;</a>");
  expect(page(await compile(markup, "main.txt.tidos"), {}, quiet).toString()).toBe("<\0");
});

test("a named fragment is dropped with the part that it stands in", async () => {
  const Main = await compile(
    "{#try}{#fragment a}a{props.fails && raise()}{/fragment}{:catch}{#fragment b}b{/fragment}{/try}",
  );
  expect(view(Main, {}, { ...quiet, only: ["a", "b"] })).toBe("a");
  expect(view(Main, { fails: true }, { ...quiet, only: ["a", "b"] })).toBe("b");
});

test("a fired signal is not caught", async () => {
  const Main = await compile("{#try}{page.signal.throwIfAborted()}<Slow work={props.work} />{:catch}caught{/try}");
  const [onError, controller] = [vi.fn(), new AbortController()];
  const options = { onError, signal: controller.signal };
  const ready = page(Main, { work: gate().promise }, options).ready();
  controller.abort(new Error("stopped"));
  await expect(ready).rejects.toThrow("stopped");
  expect(() => page(Main, {}, options)).toThrow("stopped");
  expect(onError).not.toHaveBeenCalled();
});

describe("the late error of a streamed block inside it", () => {
  async function stream(caught) {
    const Main = await compile(`a{#try}<Widget />{#await props.work}…{/await}{:catch}${caught}{/try}z`);
    const [work, errors] = [gate(), []];
    const made = page(Main, { work: work.promise }, { onError: (error) => errors.push(error.message) });
    const body = reader(await made.toResponse());
    await body.until("…");
    work.fail(new Error("late"));
    return { document: replay(await body.rest()), errors };
  }

  test("replaces what is on screen, with its head", async () => {
    const { document, errors } = await stream("<Slow work={Promise.resolve('sorry')} />");
    expect([document, errors]).toEqual([page(() => "asorryz").toString(), ["late"]]);
  });

  test("costs the page only that part if {:catch} fails too", async () => {
    const { document, errors } = await stream("{raise()}");
    expect([bodyOf(document), errors]).toEqual(["az", ["late", "raised"]]);
  });
});

describe("what a frontmatter adds to the head", () => {
  const compileAdding = async (script, markup) =>
    (
      await load({
        "main.tidos": `---\nimport Part from "./Part.tidos";\n---\n${markup}`,
        "Part.tidos": `---\nimport { add, fail, meta, pause } from "./head.ts";\n${script}\n---\n`,
        "head.ts": `import { html } from "tidos";
export const meta = (name) => html\`<meta name=\${name}>\`;
export const add = (page, name, id = name) => page.addElementsToHead(id, meta(name));
export const pause = () => new Promise((resolve) => setImmediate(resolve));
export const fail = async () => { throw new Error("failed") };`,
        "a.css": "top: 0",
      })
    ).default;

  test.each([
    'await pause(); page.addElementsToHead("a", meta("a"));',
    'await pause(); scopedCss("./a.css");',
    'await pause(); add(page, "a"); await pause();',
    "add(page, await(pause(), 'a'));",
    'try { await fail() } catch { add(page, "a") }',
    "for await (const name of ['a']) add(page, name)\nadd(page, 'b');",
    "outer: for await (const a of ['a']) for await (const b of [a]) { await pause(); add(page, b); continue outer }",
  ])("is dropped with its part, and else stays: %s", async (script) => {
    const ending = 'if (props.end === "throws") throw new Error("failed"); if (props.end === "returns") return;';
    const Main = await compileAdding(
      `${script}\n${ending}`,
      "{#try}<Part end={props.end} />{props.late}{:catch}{/try}",
    );
    const headOf = async (props) => (await page(Main, props, quiet).ready()).head;
    expect(await headOf({ end: "throws" })).toBe("");
    expect(await headOf({ late: turns(6).then(() => Promise.reject(new Error("failed"))) })).toBe("");
    expect(await headOf({})).toMatch(/<meta name="a">|top:0/);
    expect(await headOf({ end: "returns" })).toBe(await headOf({}));
  });

  test("is its own, when others resume in the same turn", async () => {
    const Main = await compileAdding(
      "add(page, props.name + 1); await props.work; add(page, props.name + 2); await (props.fails ? fail() : null); add(page, props.name + 3);",
      '<Part name="z" {...props} />{#try}<Part name="y" fails {...props} />{:catch}{/try}<Part name="x" {...props} />',
    );
    const { head } = await page(Main, { work: turns() }, quiet).ready();
    expect(head.match(/[xyz]\d/g)).toEqual(["z1", "z2", "z3", "x1", "x2", "x3"]);
  });

  test("leaves its id free for {:catch}", async () => {
    const Main = await compileAdding(
      'await pause(); add(page, props.name, "id"); if (props.fails) await fail();',
      '{#try}<Part name="a" fails />{:catch}<Part name="b" />{/try}',
    );
    expect((await page(Main, {}, quiet).ready()).head).toBe('<meta name="b">');
  });
});

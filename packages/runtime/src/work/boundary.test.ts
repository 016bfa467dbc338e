import { describe, expect, test } from "vitest";
import { load, render } from "../../../compiler/test/render.ts";
import { gate, start, turns } from "../../test/streams.ts";
import { page, view } from "../index.ts";

const Slow = `---
const text = await props.work();
---
<head><title>{text}</title><meta name={text}></head><p>{text}</p>`;
const siblings = {
  "main.tidos": `---\nimport Slow from "./Slow.tidos";\n---\n<Slow work={props.first} /><hr><Slow work={props.second} />`,
  "Slow.tidos": Slow,
};

describe("async work", () => {
  test.each([
    [0, 1],
    [1, 0],
  ])("siblings run together, and keep their order when they finish as %i, %i", async (...order) => {
    const gates = [gate(), gate()];
    const started = [];
    const work = (index) => () => (started.push(index), gates[index].promise);
    const made = await start(siblings, { first: work(0), second: work(1) });
    expect(started).toEqual([0, 1]);
    for (const index of order) {
      gates[index].open("ab"[index]);
      await turns();
    }
    expect(await made.ready()).toBe(made);
    expect(made.body).toBe("<p>a</p><hr><p>b</p>");
    expect(made.head).toBe('<title>b</title><meta name="a"><meta name="b">');
  });

  test.each([
    ["text", "<p>{props.value}</p>", "<p>&lt;b&gt;</p>"],
    ["an array", "{[1, props.value, [Promise.resolve([props.value])]]}", "1&lt;b&gt;&lt;b&gt;"],
    ["a thenable", "{({ then: (resolve) => resolve(props.value) })}", "&lt;b&gt;"],
    ["toRender", "{({ toRender: async () => props.value })}", "&lt;b&gt;"],
    ["@html", "@html{props.value}", "<b>"],
    ["a title", "<head><title>a{props.value}</title></head>", "<title>a&lt;b&gt;</title>"],
    ["a textarea", "<textarea>{props.value}</textarea>", "<textarea>&lt;b&gt;</textarea>"],
    ["a pre", '<pre>{Promise.resolve("\\nx")}</pre>', "<pre>\n\nx</pre>"],
    [
      "a select",
      '<select value="<b>"><option>{props.value}</option></select>',
      "<select><option selected>&lt;b&gt;</option></select>",
    ],
  ])("a promise renders in %s", async (_, source, expected) => {
    expect(await render(source, { value: Promise.resolve("<b>") })).toBe(expected);
  });

  test("for await, and a bare return after an await", async () => {
    const source = `---\nlet sum = 0;\nfor await (const n of props.list) sum += n;\nif (!sum) return;\n---\n{sum}`;
    expect(await render(source, { list: [1, Promise.resolve(2)] })).toBe("3");
    expect(await render(source, { list: [] })).toBe("");
  });

  test("a pending page cannot be read, and says what to do", async () => {
    const component = async () => "late";
    const made = page(component);
    const reads = [
      () => made.head,
      () => made.body,
      () => made.toString(),
      () => made.toBytes(),
      () => view(component),
    ];
    for (const read of reads) expect(read).toThrow(/ready\(\).*viewAsync\(\)/);
    await Promise.all([made.ready(), made.ready()]);
    expect(made.body).toBe("late");
  });

  test.each([new Error("no"), undefined])("a failure with %s rejects each later read", async (error) => {
    const made = page(() => Promise.reject(error));
    await turns();
    await expect(made.ready()).rejects.toBe(error);
    await expect(made.toResponse()).rejects.toBe(error);
    expect(() => made.toString()).toThrow();
  });

  test("a failure does not wait for its siblings", async () => {
    const made = await start(siblings, { first: () => gate().promise, second: () => Promise.reject(new Error("no")) });
    await expect(made.ready()).rejects.toThrow("no");
  });

  test("maxBytes counts late output", async () => {
    await expect(page(async () => "x".repeat(99), {}, { maxBytes: 50 }).ready()).rejects.toThrow("maxBytes");
  });

  test("renders that overlap across an await keep their own language, nonce and locals", async () => {
    const source = `---\nawait props.wait;\n---\n<p lang={page.lang}>{page.locals.user}</p><script>go()</script>`;
    const Component = (await load(source)).default;
    const [first, second] = [gate(), gate()];
    const german = page(Component, { wait: first.promise }, { lang: "de", nonce: "A", locals: { user: "a" } });
    const japanese = page(Component, { wait: second.promise }, { lang: "ja", nonce: "B", locals: { user: "b" } });
    second.open();
    expect((await japanese.ready()).body).toBe('<p lang="ja">b</p><script nonce="B">go()</script>');
    first.open();
    expect((await german.ready()).body).toBe('<p lang="de">a</p><script nonce="A">go()</script>');
  });

  test("what code adds to the head after an await has one order, whichever comes first", async () => {
    const source = `---
import { raw } from "tidos";
const add = (name) => props[name].then(() => page.addElementsToHead(name, raw(\`<meta name="\${name}">\`)));
await Promise.all([add("a"), add("b")]);
---`;
    for (const [a, b] of [
      [1, 3],
      [3, 1],
    ]) {
      const Component = (await load(source)).default;
      const made = await page(Component, { a: turns(a), b: turns(b) }).ready();
      expect(made.head).toBe('<meta name="a"><meta name="b">');
    }
  });
});

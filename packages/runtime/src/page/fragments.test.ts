import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { load, render, renderPage } from "../../../compiler/test/render.ts";
import { page, view, viewAsync } from "../index.ts";

const parts = {
  "Layout.tidos": `---\npage.headers.set("x-layout", "1"); props.log?.("layout"); if (props.refuse) { page.status = 403; return; }\n---
<!doctype html><html><head><title>Site</title></head><body>{props.aside}<main>{props.children}</main></body></html><style>main { top: 0 }</style>`,
  "Row.tidos": '<head><meta name="row" content="1"></head><li>{props.name}</li><style>li { left: 0 }</style>',
  "Table.tidos": "<table>{props.children}</table>",
  "prose.css": "& { right: 0 }",
};
const imports = ["Layout", "Row", "Table"].map((name) => `import ${name} from "./${name}.tidos";`).join("");
const files = (markup, code = "") => ({ "main.tidos": `---\n${imports}\n${code}\n---\n${markup}`, ...parts });
const plain = (text) => text.replace(/ class="tidos-[^"]*"|\.tidos-\w+/g, "");

const contacts = (code) =>
  files(
    `<Layout log={log} refuse={props.refuse}>
  {#slot:aside}{log("aside")}{/slot}
  {const first = log("first")}
  <form title={log("attribute")}>{log("search")}
    {#fragment rows}{#for name in props.names}<Row {name} />{/for}{/fragment}
  </form>
  {const second = log("second")}
  {#for _ in log("loop") ?? [1]}<p>{#fragment count}<b>{props.names.length}</b>{/fragment} contacts</p>{/for}
  {const last = log("last")}
</Layout>
<style>b { bottom: 0 }</style>`,
    `const { log = () => {} } = props; log("frontmatter"); ${code}`,
  );

describe.each([
  ["a synchronous page", ""],
  ["an async page", "await null;"],
])("%s", (_, code) => {
  const names = ["a", "b"];

  test.each([
    ["rows", '<li>a</li><li>b</li><meta name="row" content="1"><style>li{left:0}</style>', "first"],
    ["count", "<b>2</b><style>b{bottom:0}</style>", "first second loop"],
    [[], "", undefined],
  ])("only %j gives its part, and runs only what leads there", async (only, expected, ran) => {
    const log = [];
    const made = await renderPage(contacts(code), { names, log: (name) => void log.push(name) }, { only });
    expect(plain(made.toString())).toBe(expected);
    expect(log.join(" ")).toBe(ran ? `frontmatter layout ${ran}` : "frontmatter");
  });

  test("several come in document order, with what the layout set", async () => {
    const made = page((await load(contacts(code))).default, { names }, { only: ["count", "rows", "rows"] });
    const response = await made.toResponse();
    expect(plain(await response.text())).toMatch(/^<li>a<\/li><li>b<\/li><b>2<\/b><meta/);
    expect(response.headers.get("x-layout")).toBe("1");
  });

  test("a layout that refuses its children refuses the fragment", async () => {
    const made = await renderPage(contacts(code), { names, refuse: true }, { only: "rows" });
    expect([made.status, made.toString()]).toEqual([403, ""]);
  });

  test("an unknown name lists the names", async () => {
    const failure = render(contacts(code), { names }, { only: ["rows", "constructor"] });
    await expect(failure).rejects.toThrow('no fragment "constructor". This component has "rows", "count".');
  });
});

test.each([
  ["{#for n in [1, 2]}<p>{#fragment a}{n}{/fragment}</p>{/for}", "12"],
  ["{#if false}{#fragment a}x{/fragment}{/if}", ""],
  ["{#await Promise.resolve(1)}…{:then n}<p>{#fragment a}{n}{/fragment}</p>{/await}", "1"],
  ["{#await}{:then}{#fragment a}lost{Promise.reject(1)}{/fragment}{:catch}caught{/await}", ""],
  [
    "<table><thead><tr><th>h</th></tr></thead>{#fragment a}<tr><td>x</td></tr>{/fragment}</table>",
    "<tr><td>x</td></tr>",
  ],
  ["<Table>{#fragment a}<tr><td>x</td></tr>{/fragment}</Table>", "<tr><td>x</td></tr>"],
  [
    '<select value={"y"}>{#fragment a}<option>x</option><option>y</option>{/fragment}</select>',
    "<option>x</option><option selected>y</option>",
  ],
  ["<Layout>{#if true}{#slot:aside}{#fragment a}x{/fragment}{/slot}{/if}</Layout>", "x"],
  ["<Layout>{const n = 1}{#slot:aside}{#fragment a}{n}{/fragment}{/slot}</Layout>", "1"],
  ["{const n = 1}<p>{const n = n + 1}{#fragment a}{n}{/fragment}</p>", "2"],
  ["{#fragment a}<Layout>x</Layout>{/fragment}", "<main>x</main><title>Site</title><style>main{top:0}</style>"],
  ["{#fragment a}<p>x</p>{/fragment}<style global>p { top: 0 }</style>", "<p>x</p><style>p{top:0}</style>"],
  ["{#fragment a}x{/fragment}<p>y</p><style>p { top: 0 }</style>", "x"],
])("%s gives %j", async (markup, expected) => {
  expect(plain(await render(files(markup), {}, { only: "a" }))).toBe(expected);
});

test("a stylesheet comes along if its class does", async () => {
  const source = files(
    "{#fragment a}<p class={prose}></p>{/fragment}{#fragment b}b{/fragment}",
    'const prose = scopedCss("./prose.css");',
  );
  expect(await render(source, {}, { only: "a" })).toContain("right:0");
  expect(await render(source, {}, { only: "b" })).toBe("b");
});

test("a child's fragments are its own, and so are those of a nested copy", async () => {
  const { default: Main, Child } = await load({
    "main.tidos": `---\nimport Self from "./main.tidos"; import Child from "./Child.tidos"; export { Child };\n---
{#fragment a}({#if !props.inner}<Self inner />{/if}){/fragment}-<Child />`,
    "Child.tidos": "{#fragment b}b{/fragment}{#fragment a}a{/fragment}",
  });
  expect(view(Main, {}, { only: "a" })).toBe("(()-ba)");
  expect(view(Child, {}, { only: "a" })).toBe("a");
  expect(() => view(Main, {}, { only: "b" })).toThrow('This component has "a".');
  expect(() => view(() => "x", {}, { only: "a" })).toThrow("This component has none");
});

test("in XML a fragment is escaped and served as XML", async () => {
  const made = await renderPage(
    { "feed.xml.tidos": '<feed>{#fragment a}<link/>{"\\0&"}{/fragment}</feed>' },
    {},
    { only: "a" },
  );
  expect([made.toString(), (await made.toResponse()).headers.get("content-type")]).toEqual([
    "<link/>&amp;",
    "application/xml",
  ]);
});

describe("random pages", () => {
  const wrappers = [
    ["<div>", "</div>"],
    ["<section class={n}>", "</section>"],
    ["{#for n in [n + 1, n + 2]}", "{/for}"],
    ["{#if n % 2}", "{:else}odd{/if}"],
    ["{#match n % 3}{:case 0}zero{:case _}", "{/match}"],
    ["<>{const n = n * 2}", "</>"],
    ["{#await Promise.resolve(n + 3)}wait{:then n}", "{/await}"],
    ["<Twice>", "</Twice>"],
    ["<Slow {n}>{#slot:item(n)}", "{/slot}</Slow>"],
    ["<Level value={n}>", "</Level>"],
    ["<{tag}>", "</{tag}>"],
  ];
  const { forest } = fc.letrec((tie) => ({
    forest: fc.array(tie("node"), { minLength: 1, maxLength: 3 }),
    node: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("é", "{n}", "<b>{getContext(Level)}</b>", "{Promise.resolve(n)}", "<i>&amp;</i>"),
      { weight: 3, arbitrary: fc.record({ wrapper: fc.constantFrom(...wrappers), children: tie("forest") }) },
      { weight: 2, arbitrary: fc.record({ children: tie("forest") }) },
    ),
  }));

  /** `around` gives the tags of the fragment with that number. */
  function print(nodes, around, count = { fragments: 0 }) {
    const printed = nodes.map((node) => {
      if (typeof node === "string") return node;
      const [open, close] = node.wrapper ?? around(count.fragments++);
      return open + print(node.children, around, count) + close;
    });
    return printed.join("");
  }

  const compile = async (markup) => {
    const code = `import { createContext } from "tidos"; import Slow from "./Slow.tidos";
export const Level = createContext(0); const Twice = ({ children }) => [children, "+", children]; const n = 1, tag = "span";`;
    const styles = "<style>& { top: 0 } b, div > i { left: 0 }</style>";
    const Slow =
      "---\nawait new Promise((resolve) => (props.n % 2 ? setImmediate(resolve) : resolve()));\n---\n<u>{props.item(props.n + 5)}</u>";
    return (await load({ "main.tidos": `---\n${code}\n---\n${markup}${styles}`, "Slow.tidos": Slow })).default;
  };
  const bodyOf = async (component, options = {}) => (await page(component, {}, options).ready()).body;

  /** What stands between the outermost brackets. */
  function bracketed(text) {
    let depth = 0;
    return [...text].filter((each) => (each === "«" ? void depth++ : each === "»" ? void depth-- : depth > 0)).join("");
  }

  test("a named fragment equals its part of the whole page, where it leaves no trace", async () => {
    let filled = 0;
    const property = fc.asyncProperty(forest, fc.uniqueArray(fc.nat(5), { minLength: 1 }), async (nodes, numbers) => {
      const count = { fragments: 0 };
      const Named = await compile(print(nodes, (index) => [`{#fragment f${index}}`, "{/fragment}"], count));
      const chosen = numbers.filter((number) => number < count.fragments);
      const Marked = await compile(print(nodes, (index) => (chosen.includes(index) ? ["<>«", "»</>"] : ["<>", "</>"])));
      const whole = await bodyOf(Marked);
      const only = chosen.map((number) => `f${number}`);
      expect(await bodyOf(Named)).toBe(whole.replace(/[«»]/g, ""));
      expect(await bodyOf(Named, { only })).toBe(bracketed(whole));
      expect((await viewAsync(Named, {}, { only })).replace(/<style>.*/, "")).toBe(bracketed(whole));
      filled += Number(bracketed(whole) !== "");
    });
    await fc.assert(property, { seed: 12, numRuns: 80 });
    expect(filled).toBeGreaterThan(30);
  });
});

describe("a fragment in another component's slot", () => {
  const wrapped = (name, wrapper, content = "{props.text}") => ({
    "main.tidos": `---\nimport Wrapper from "./${name}";\n---\n<Wrapper>{#fragment part}${content}{/fragment}</Wrapper>`,
    [name]: wrapper,
  });
  const viewing = (markup) => wrapped("View.tidos", `---\nimport { view } from "tidos";\n---\n${markup}`);
  const only = { only: "part" };

  test.each(["<img>", Promise.resolve("<img>")])("is escaped as a text component would escape it", async (text) => {
    expect(await render(wrapped("Quote.txt.tidos", "> {props.children}"), { text }, only)).toBe("&lt;img&gt;");
  });

  test("is an error if only view() renders it", async () => {
    await expect(render(viewing("@html{view(props.children)}"), { text: "a" }, only)).rejects.toThrow("view()");
    expect(await render(viewing("{view(props.children).length}{props.children}"), { text: "a" }, only)).toBe("a");
  });

  test("is an error if it renders in a head", async () => {
    const files = wrapped("Head.tidos", "<head>{props.children}</head>", "<title>a</title>");
    await expect(render(files, {}, only)).rejects.toThrow("renders in <head>");
  });
});

test("a promise that only the skipped markup would render is no unhandled rejection", async () => {
  const { default: Main } = await load("{#fragment part}a{/fragment}{#await props.late}{:catch}{/await}");
  const unhandled = vi.fn();
  process.on("unhandledRejection", unhandled);
  onTestFinished(() => void process.off("unhandledRejection", unhandled));
  const failure = () => Promise.reject(new Error("late"));
  expect(view(Main, { late: failure() }, { only: "part", locals: { user: failure() } })).toBe("a");
  await new Promise((resolve) => setTimeout(resolve));
  expect(unhandled).not.toHaveBeenCalled();
});

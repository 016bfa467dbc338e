import { createServer } from "node:http";
import fc from "fast-check";
import { Hono } from "hono";
import { parseFragment } from "parse5";
import { describe, expect, onTestFinished, test } from "vitest";
import { nativeElement, page, raw, view, viewAsync } from "#runtime";
import { send } from "#runtime/node";
import { render as renderInHono } from "../../runtime/src/hono.ts";
import { parse } from "../src/index.ts";
import { load, render, renderPage } from "./render.ts";

const text = (source: string, props = {}, others = {}) => render({ "main.txt.tidos": source, ...others }, props);
const imports = (...files: string[]) =>
  `---\n${files.map((file) => `import ${file.split(".")[0]} from "./${file}";\n`).join("")}---\n`;

test("it writes a Markdown table", async () => {
  const source = `---
const { books } = props;
---
| Title | Price |
| --- | --: |
{#for { title, price } in books}
  {const amount = price.toFixed(2)}
| {title} | {amount} |
{/for}
`;
  const books = [
    { title: "Q&A <2nd>", price: 3 },
    { title: "Émile", price: 12.5 },
  ];
  expect(await text(source, { books })).toBe(
    "| Title | Price |\n| --- | --: |\n| Q&A <2nd> | 3.00 |\n| Émile | 12.50 |\n",
  );
});

test("it writes a coloured report for a terminal", async () => {
  const source = `${imports("Colour.txt.tidos")}{#for { name, passed } in props.results}
  {#if passed}
  <Colour code={32}>✓</Colour> {name}
  {:else}
  <Colour code={31}>✗ {name}</Colour>
  {/if}
{/for}`;
  const results = [
    { name: "a < b", passed: true },
    { name: "a && b", passed: false },
  ];
  const colour = { "Colour.txt.tidos": '{`\\x1b[${props.code}m`}{props.children}{"\\x1b[0m"}' };
  expect(await text(source, { results }, colour)).toBe("  \x1b[32m✓\x1b[0m a < b\n  \x1b[31m✗ a && b\x1b[0m\n");
});

describe("the language", () => {
  test.each([
    "<b>a</b> <div> </3 </p> <> </> a<b &amp; & &lt <!-- {{ --> <?a <![CDATA[",
    "<!doctype html><head><title>a</title></head><style>a {{ }}</style><script>",
    "<Undeclared> </Undeclared> Array<Props>",
    "\n\n  a  \n\n\n\tb \n\n",
  ])("%j is text", async (source) => {
    expect(await text(source)).toBe(source.replace("{{", "{").replace("}}", "}"));
  });

  test("a value in angle brackets is no tag", async () => {
    expect(await text("{props.name} <{props.mail}>", { name: "A", mail: "a@b.example" })).toBe("A <a@b.example>");
  });

  test("a declared name is a component only in what can be a tag", async () => {
    expect(await text('---\nconst A = () => "x";\n---\n<A/> <A@b.example> <A, B> <a>')).toBe(
      "x <A@b.example> <A, B> <a>",
    );
  });

  test("only a line of block tags and comments leaves nothing", async () => {
    expect(await text("a\n  {#if true} {/* b */}\r\n c {#if true}\n{/if}\n\t{/if}\nd")).toBe("a\n c \nd");
  });

  test("Markdown may have a front matter after the frontmatter", async () => {
    expect(await text("---\n---\n---\nimport x from y\n---\n")).toBe("---\nimport x from y\n---\n");
  });

  test("slots keep their whitespace, props their entities, and view() gives a slot's text", async () => {
    const quote = `---\nimport { view } from "tidos";\n---\n{view(props.children).replace(/^/gm, "> ")}|{props.by}|{props.end(1)}`;
    const source = `${imports("Quote.txt.tidos")}<Quote by="&amp;"> a & {"<b>"}\nc{#slot:end(n)}\t{n}<\n{/slot}</Quote>`;
    expect(await text(source, {}, { "Quote.txt.tidos": quote })).toBe(">  a & <b>\n> c|&amp;|\t1<\n");
  });

  test("async work renders in place, with context and fragments", async () => {
    const source = `---
import { createContext } from "tidos";
const Unit = createContext();
const Length = () => Unit.consume((unit) => unit);
const start = await Promise.resolve("<");
---
{start}<Unit value="&">{#await Promise.resolve(1)}…{:then n}{#fragment size}{n}<Length />{/fragment}{/await}</Unit>{Promise.resolve(">")}`;
    const { default: Main } = await load({ "main.txt.tidos": source });
    expect(await (await page(Main).toResponse()).text()).toBe("<1&>");
    expect(await viewAsync(Main, {}, { only: "size" })).toBe("1&");
  });

  test("parse() chooses it by the file's name", () => {
    expect(parse("<b>{a}", { filename: "a.txt.tidos" }).nodes).toMatchObject([
      { value: "<b>" },
      { type: "Expression" },
    ]);
  });
});

describe("as a page", () => {
  const files = { "main.txt.tidos": "<script>{props.a}\n" };
  const headersOf = ({ headers }: Response) => [headers.get("content-type"), headers.get("x-content-type-options")];
  const plain = ["text/plain; charset=utf-8", "nosniff"];

  test("it has no document", async () => {
    const rendered = await renderPage(files, { a: "&" });
    expect([rendered.toString(), rendered.body, rendered.head]).toEqual(["<script>&\n", "<script>&\n", ""]);
    expect(headersOf(await rendered.toResponse())).toEqual(plain);
  });

  test("so has what a call of the component returns", async () => {
    const { default: Main } = await load(files);
    expect(view(Main({ a: "&" }))).toBe("<script>&\n");
    expect(headersOf(await page(Main({})).toResponse())).toEqual(plain);
  });

  test("its type replaces the one that Node's or Hono's response had", async () => {
    const { default: Main } = await load(files);
    const server = createServer((_, response) => send(response.setHeader("content-type", "text/html"), page(Main)));
    await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
    onTestFinished(() => void server.close().closeAllConnections());
    expect(headersOf(await fetch(`http://127.0.0.1:${(server.address() as any).port}`))).toEqual(plain);
    const app = new Hono().get("/", (c) => (c.header("content-type", "text/html"), renderInHono(c, Main)));
    expect(headersOf(await app.request("/"))).toEqual(plain);
  });

  test("the component may name another type", async () => {
    const rendered = await renderPage({
      "main.txt.tidos": '---\npage.headers.set("content-type", "text/csv");\n---\na',
    });
    expect(headersOf(await rendered.toResponse())).toEqual(["text/csv", "nosniff"]);
  });

  test("maxBytes holds", async () => {
    await expect(renderPage(files, { a: "x".repeat(99) }, { maxBytes: 50 }).then(String)).rejects.toThrow(/maxBytes/);
  });
});

describe("inside HTML or XML", () => {
  const note = { "Note.txt.tidos": "<i>{props.a}{props.children}&amp;" };

  test("all of it is escaped once, slots included", async () => {
    const source = `${imports("Note.txt.tidos")}<p><Note a="<b>"><u>{"&"}</u></Note></p>`;
    expect(await render({ "main.tidos": source, ...note })).toBe(
      "<p>&lt;i&gt;&lt;b&gt;&lt;u&gt;&amp;&lt;/u&gt;&amp;amp;</p>",
    );
  });

  test("XML also loses what it cannot hold", async () => {
    const source = `${imports("Note.txt.tidos")}<a><Note a={"\\x1b]]>"} /></a>`;
    expect(await render({ "main.xml.tidos": source, ...note })).toBe("<a>&lt;i&gt;]]&gt;&amp;amp;</a>");
  });

  test("a slot that is handed out of the text escapes itself", async () => {
    const files = {
      "main.tidos": `${imports("Out.txt.tidos").replace(/---\n$/, "const kept = [];\n---\n")}<Out {kept} />{kept}`,
      "Out.txt.tidos":
        "---\nconst Keep = ({ children }) => void props.kept.push(children);\n---\n<Keep><b>{'<i>'}</Keep>",
    };
    expect(await render(files)).toBe("&lt;b&gt;&lt;i&gt;");
  });

  test("a browser reads back any text, now or late, and builds no element from it", async () => {
    const { default: Main } = await load({
      "main.tidos": `${imports("Late.txt.tidos")}<{props.tag}><Late {...props}>{props.b}</Late></{props.tag}><textarea>{Late(props)}</textarea>`,
      "Late.txt.tidos":
        "---\nawait 0;\n---\n.<{props.a}{Promise.resolve(props.b)}{#await props.a}{:then a}{a}{/await}{props.children}",
    });
    const unit = fc.constantFrom("<", ">", "/", "&", "amp;", "b", "img ", "!--", "textarea", "p", "é", " ", "\n");
    await fc.assert(
      fc.asyncProperty(fc.string({ unit }), fc.string({ unit }), fc.constantFrom("p", "pre"), async (a, b, tag) => {
        const roots: any[] = parseFragment(await viewAsync(Main, { a, b, tag })).childNodes;
        expect(roots.map(({ childNodes }) => childNodes.map((node) => node.value))).toEqual([
          [`.<${a}${b}${a}${b}`],
          [`.<${a}${b}${a}`],
        ]);
      }),
      { seed: 1 },
    );
  });
});

describe("is a render error inside it:", () => {
  const others = {
    "Card.tidos": "{1}",
    "Slow.tidos": "---\nawait 0;\n---\n<p></p>",
    "Feed.xml.tidos": "<a/>",
    "Note.txt.tidos": "{props.children}",
  };
  test.each([
    ["an HTML component", `${imports("Card.tidos")}<Card />`],
    ["one that is called", `${imports("Card.tidos")}{Card({})}`],
    ["an async one", `${imports("Slow.tidos")}<Slow />`],
    ["an XML component", `${imports("Feed.xml.tidos")}<Feed />`],
    ["a template", '---\nimport { html } from "tidos";\nconst bold = html`<b></b>`;\n---\n{[bold]}'],
    ["raw()", "{Promise.resolve(props.raw)}"],
    ["@html", '@html{"<b>"}'],
    ["a custom element", "<props.Native />"],
  ])("%s", async (_, source) => {
    const props = { raw: raw("<b>"), Native: nativeElement("a-b", "/a.js") };
    await expect(text(source, props, others)).rejects.toThrow(/HTML.*inside plain text/);
  });

  test("an HTML component in a slot that HTML gave it", async () => {
    const source = `${imports("Note.txt.tidos", "Card.tidos")}<Note><Card /></Note>`;
    await expect(render({ "main.tidos": source, ...others })).rejects.toThrow(/HTML.*inside plain text/);
  });
});

import { describe, expect, test } from "vitest";
import { CompileError, parse } from "../src/public.ts";

const failure = (fields: object) => expect.objectContaining(fields);

test("each kind of node has its type and its offsets", () => {
  const parts = {
    Doctype: "<!doctype html>",
    Element: '<p a="1">b</p>',
    Component: "<ui.Card />",
    Fragment: "<>a</>",
    Text: "😀 {{a}}",
    Comment: "<!-- a -->",
    Expression: "{ a }",
    IfBlock: "{#if a}b{:else}c{/if}",
    ForBlock: "{#for a in b}c{/for}",
    ConstBlock: "{const a = 1}",
    MatchBlock: "{#match a}{:case _}b{/match}",
    SlotBlock: "{#slot:a(b)}c{/slot}",
    AwaitBlock: "{#await a}b{:then c}d{/await}",
  };
  const source = Object.values(parts).join("");
  const { frontmatter, nodes } = parse(source);
  expect(frontmatter).toBeNull();
  expect(nodes.map(({ type, start, end }) => [type, source.slice(start, end)])).toEqual(Object.entries(parts));
});

test("an element has a name, attributes and children", () => {
  expect(parse('<A HREF="/" {b} :c {...d}>e</A>').nodes).toMatchObject([
    {
      name: "a",
      attributes: [
        { name: "HREF", value: { kind: "literal", text: "/" } },
        { name: "b", value: { kind: "expression", expression: { text: "b" } } },
        { name: "c", toggle: true },
        { type: "Spread", expression: { text: "d" } },
      ],
      children: [{ type: "Text", value: "e" }],
    },
  ]);
});

test("offsets are those of the source as given, with its byte-order mark and CRLF", () => {
  const source = "\ufeff---\r\nconst a = 1;\r\n---\r\nb\r\n{a}";
  const { frontmatter, nodes } = parse(source);
  expect(source.slice(frontmatter!.start, frontmatter!.end)).toBe("---\r\nconst a = 1;\r\n---");
  expect(frontmatter!.code.text).toBe("const a = 1;\r\n");
  expect(nodes).toMatchObject([{ value: "b\n" }, { expression: { ast: { start: source.length - 2 } } }]);
});

test("comments in braces are listed beside the tree", () => {
  const source = "a{/* one */}<p {// two\n} id=b>{ /*3*/ /*4*/ }{/* of the value */ c}</p>";
  const { nodes, comments } = parse(source, { flatTree: true });
  expect(nodes.map(({ type }) => type)).toEqual(["Text", "Element", "Expression"]);
  expect(comments.map(({ start, end, value, inTag }) => [source.slice(start, end), value, inTag])).toEqual([
    ["{/* one */}", " one ", false],
    ["{// two\n}", " two", true],
    ["{ /*3*/ /*4*/ }", "3\n4", false],
  ]);
});

test("each tag that is written has its span and its node", () => {
  const source = "<table><tr><td a='>'>{#if a}<B/>{:else}<>{const b = 1}</>{/if}</tbody></table >";
  const tags = parse(source).tags.map(({ kind, start, end, node }) => [kind, source.slice(start, end), node?.start]);
  expect(tags).toEqual([
    ["start", "<table>", 0],
    ["start", "<tr>", 7],
    ["start", "<td a='>'>", 11],
    ["block", "{#if a}", undefined],
    ["start", "<B/>", 28],
    ["block", "{:else}", undefined],
    ["start", "<>", 39],
    ["block", "{const b = 1}", undefined],
    ["end", "</>", 39],
    ["block", "{/if}", undefined],
    ["end", "</tbody>", undefined],
    ["end", "</table >", 0],
  ]);
});

test("only syntax is checked", () => {
  expect(parse("<p><div></div></p><Undeclared />{await a}").nodes).toMatchObject([
    { name: "p", children: [{ name: "div" }] },
    { type: "Component" },
    { type: "Expression" },
  ]);
  expect(() => parse("<div>")).toThrow(CompileError);
  expect(() => parse(Buffer.from("a") as never)).toThrow(/string/);
});

test("filename names the file in errors, and chooses XML", () => {
  expect(() => parse("\n <b>", { filename: "A.tidos" })).toThrow(failure({ filename: "A.tidos", line: 2, column: 2 }));
  expect(parse("<link>a</link><Item />", { filename: "feed.xml.tidos" }).nodes).toMatchObject([
    { name: "link", children: [{ value: "a" }] },
    { type: "Element", name: "Item" },
  ]);
});

test("flatTree lists all nodes in document order", () => {
  const source = "<ul>{#if a}<li>b</li>{:else}{c}{/if}</ul>d";
  const types = parse(source, { flatTree: true }).nodes.map(({ type }) => type);
  expect(types).toEqual(["Element", "IfBlock", "Element", "Text", "Expression", "Text"]);
});

test("topLevelCount and topLevelType judge the roots, whitespace aside", () => {
  const source = "\n<a><b /></a>\n{c}\n";
  expect(parse(source, { topLevelCount: 2, flatTree: true }).nodes).toHaveLength(6);
  expect(parse(" ", { topLevelCount: 0 }).nodes).toHaveLength(1);
  expect(parse("<a /> <b />", { topLevelType: "Element" }).nodes).toHaveLength(3);
  expect(() => parse(source, { topLevelCount: 1 })).toThrow(failure({ code: "wrong-top-level", line: 3 }));
  expect(() => parse(source, { topLevelCount: 3 })).toThrow("Expected 3 nodes at the top level, but found 2");
  expect(() => parse(source, { topLevelType: "Element" })).toThrow(failure({ code: "wrong-top-level", line: 3 }));
});

describe("transformBlock", () => {
  test("sees each block among children that is not one of the language's tags", () => {
    const seen: string[] = [];
    const transformBlock = (text: string) => (seen.push(text), /^[%#]/.test(text) ? "custom()" : undefined);
    const source = `<p a={b}>{ c }{"}"}{% it's {d} %}{#each e}{#if f}{g}{/if}{const h = 1}{/* i */}{{j}}@html{k}</p>`;
    const { nodes } = parse(source, { transformBlock, flatTree: true });
    expect(seen).toEqual([" c ", '"}"', "% it's {d} %", "#each e", "g"]);
    const texts = nodes.flatMap((node) => (node.type === "Expression" ? [node.expression.text] : []));
    expect(texts).toEqual(["c", '"}"', "custom()", "custom()", "g", "k"]);
  });

  test("is blamed, at the block, for a result that is no expression", () => {
    expect(() => parse("\n{a}", { transformBlock: () => "b +" })).toThrow(
      failure({ code: "invalid-typescript", line: 2, message: expect.stringContaining("transformBlock") }),
    );
  });
});

test("unquoted reads a value as text or as an expression", () => {
  const source = '<input a=user.name b="c" d=e(1)/>';
  const valuesOf = (options: object) => (parse(source, options).nodes[0] as any).attributes.map(({ value }) => value);
  expect(valuesOf({})).toMatchObject([{ text: "user.name" }, { text: "c" }, { text: "e(1)/" }]);
  expect(valuesOf({ unquoted: "expression" })).toMatchObject([
    { expression: { text: "user.name" } },
    { text: "c" },
    { expression: { text: "e(1)" } },
  ]);
});

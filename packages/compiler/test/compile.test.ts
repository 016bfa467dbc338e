import { runInThisContext } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parse } from "@babel/parser";
import { describe, expect, test } from "vitest";
import { view } from "#runtime";
import * as internal from "#runtime/internal";
import * as compiler from "../src/public.ts";
import { load } from "./render.ts";

const { compile, CompileError } = compiler;
const filename = "Card.tidos";

test("gives plain JavaScript, a map, the CSS and warnings", () => {
  const source =
    "---\nenum A { B }\nconst a: number = A.B;\n---\n<p>{a! as number} {{ a }}</p><style>p { top: 0 }</style>";
  const result = compile(source, { filename });
  expect(result).toEqual({
    code: expect.any(String),
    map: expect.objectContaining({ version: 3, sources: [filename], sourcesContent: [source] }),
    css: expect.stringMatching(/^p\.tidos-\w+ ?\{ ?top: ?0 ?\}$/),
    warnings: [
      { code: "double-braces", message: expect.any(String), filename, line: 5, column: 19, frame: expect.any(String) },
    ],
  });
  expect(parse(result.code, { sourceType: "module" }).program.body.at(-1)!.type).toBe("ExportDefaultDeclaration");
  expect(compile(source, { filename })).toEqual(result);
});

test("needs a source and a filename", () => {
  expect(() => (compile as any)("")).toThrow(/filename/);
  expect(() => (compile as any)(undefined, { filename })).toThrow(/string/);
});

test("scopeId, by default the filename, decides the class, and cssLayer wraps the CSS", () => {
  const cssOf = (options: any) => compile("<style>p { top: 0 }</style>", options).css;
  expect(cssOf({ filename: "Other.tidos", scopeId: filename })).toBe(cssOf({ filename }));
  expect(cssOf({ filename: "Other.tidos" })).not.toBe(cssOf({ filename }));
  expect(cssOf({ filename, cssLayer: "ui" })).toBe(`@layer ui{${cssOf({ filename })}}`);
});

test("takes transformBlock and unquoted", async () => {
  const transformBlock = (text: string) =>
    text.startsWith("^") ? `props.${text.slice(1)}.toUpperCase() // up` : undefined;
  const { default: Card } = await load("<p id=props.a>{^a}{props.a}</p>", { transformBlock, unquoted: "expression" });
  expect(view(Card, { a: "b" })).toBe('<p id="b">Bb</p>');
});

test("a CompileError has a code, a place and a frame", () => {
  const run = () => compile("<ul>\n\t<li><b>a</li>\n</ul>", { filename });
  expect(run).toThrow(CompileError);
  expect(run).toThrow(
    expect.objectContaining({
      name: "CompileError",
      code: "mismatched-end-tag",
      filename,
      line: 2,
      column: 10,
      frame: ["  1 | <ul>", "> 2 | \t<li><b>a</li>", "    | \t        ^^^^^", "  3 | </ul>"].join("\n"),
    }),
  );
});

test("the frame of a long line shows only the part around the place", () => {
  const [warning] = compile(`${"a".repeat(5000)}<slot />${"b".repeat(5000)}`, { filename }).warnings;
  const [line, carets] = warning!.frame.split("\n");
  expect(line!.length).toBeLessThan(130);
  expect(carets!.indexOf("^")).toBe(line!.indexOf("<slot"));
});

describe("a render error's stack leads, through the map, to its line", () => {
  /** Runs the code with its lines and columns as they are, and maps the innermost frame that is in it. */
  function lineOfError(source: string) {
    const { code, map } = compile(source, { filename });
    const script = code
      .replace(/^import (.*) from .*/gm, (_, names) => `const ${names.replaceAll(" as ", ": ")} = internal;`)
      .replace("export default", "exported.card = Card;");
    const exported: any = {};
    runInThisContext(`(internal, exported) => {${script}}`, { filename: "compiled.js" })(internal, exported);
    try {
      view(exported.card, { list: [1], object: {} });
    } catch (error) {
      const [, line, column] = /compiled\.js:(\d+):(\d+)/.exec((error as Error).stack!)!;
      return originalPositionFor(new TraceMap(map), { line: Number(line), column: Number(column) - 1 }).line;
    }
    throw new Error("It rendered.");
  }

  test.each([
    "---\nconst { user } = props;\n---\n<p>‸{user.name}</p>",
    "---\ninterface Props {\n  a: 1\n}\nenum A { B }\nconst é = '😀\u2028';\n‸throw new Error();\n---",
    "<p>\n{props.list\n  .map((n: number) =>\n    ‸props.no.name)}</p>",
    "<p\n  id={1}\n  ‸title={props.no.name}\n  lang={2}></p>",
    "<p>\n{1}\n‸{props.object}\n{2}</p>",
    "<p\n  id={1}\n  ‸onclick={props.list}></p>",
    "{1}\n‸<p {...{ 'a b': 1 }}></p>",
    "{#if !props.list}\n‸{:else if props.no.name}\n{/if}",
    "{1}\n‸{#for item in props.object}\n{item}\n{/for}",
    "{1}\n‸{#for [a] in props.list}\n{a}\n{/for}",
    "{1}\n‸{const { a } = props.no}\n{a}",
    "{1}\n‸{#match props.list}\n{:case null}\n{/match}",
    "{#match 1}\n{:case 0}\n‸{:case 1 if props.no.name}\n{/match}",
    "{1}\n‸<props.No>\n{2}\n</props.No>",
    "{1}\n‸<{'a b'}>\n{2}\n</{'a b'}>",
    "---\nconst Box = (props) => props.row(1);\n---\n<Box>\n{#slot:row(n)}\n‸{n.no.name}\n{/slot}\n</Box>",
    "<head>\n<title>\n‸{props.no.name}\n</title>\n</head>",
    "\r\n\r\n‸@html{props.object}\r\n",
  ])("%j", (marked) => {
    expect(lineOfError(marked.replace("‸", ""))).toBe(marked.slice(0, marked.indexOf("‸")).split("\n").length);
  });
});

test("the entry exports what the manual names", () => {
  expect(Object.keys(compiler).sort()).toEqual(["CompileError", "compile", "parse"]);
});

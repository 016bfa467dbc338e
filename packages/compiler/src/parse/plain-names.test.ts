import { parseExpression } from "@babel/parser";
import { expect, test } from "vitest";
import { SourceFile } from "../source-file.ts";
import { plainBindings, plainPath } from "./plain-names.ts";

const source = new SourceFile("main.tidos", "first\n<p>{}</p>");
const start = 10;

function babelsTree(text: string, shift = 0): any {
  const place = { startIndex: start - shift, startLine: 2, startColumn: 4 - shift };
  const {
    comments: _,
    errors: __,
    ...tree
  } = parseExpression(text, { sourceType: "module", plugins: ["typescript"], ...place });
  return JSON.parse(JSON.stringify(tree));
}

test.each(["a", " a ", "$_1.b.C", "a.class.new", "undefined", "async", "type.as", "of"])(
  "%j is read as Babel reads it",
  (text) => {
    expect(plainPath(source, text, start)).toEqual(babelsTree(text));
  },
);

test.each([" item ", " item, index ", " a,b", " async"])("the bindings %j are read as Babel reads them", (text) => {
  expect(plainBindings(source, text, start)).toEqual(babelsTree(`(${text})=>0`, 1).params);
});

test.each([
  "this.a",
  "true",
  "null",
  "import.meta",
  "new.target",
  "await",
  "1",
  "a.",
  "a.1",
  "a b",
  "\na",
  "a, a",
  "eval",
  "",
])("%j is left to Babel", (text) => {
  expect(plainPath(source, text, start)).toBeUndefined();
  expect(plainBindings(source, ` ${text}`, start)).toBeUndefined();
});

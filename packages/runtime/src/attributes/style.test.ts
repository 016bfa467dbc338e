import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { styleText } from "./style.ts";

const closers = new Map([
  [Type.Function, Type.RightParenthesis],
  [Type.LeftParenthesis, Type.RightParenthesis],
  [Type.LeftSquareBracket, Type.RightSquareBracket],
  [Type.LeftCurlyBracket, Type.RightCurlyBracket],
]);

/** Splits where CSS's tokenizer sees a declaration, or a nested rule, end. */
function declarations(css: string) {
  const found = [""];
  const open: number[] = [];
  tokenize(css, (type, start, end) => {
    if (closers.has(type)) open.push(closers.get(type)!);
    else if (type === open.at(-1)) open.pop();
    if (open.length === 0 && (type === Type.Semicolon || type === Type.RightCurlyBracket)) found.push("");
    else found[found.length - 1] += css.slice(start, end);
  });
  return found;
}

test("no value in a style object ends its declaration, or swallows the next", () => {
  const unit = fc.constantFrom(
    ..."\"'()[]{};:\\/* \n\r\fa",
    "url(",
    "URL( ",
    "myurl(",
    "#url(",
    "u\\72l(",
    "/*",
    "*/",
    "!important",
  );
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 7 }), (value) => {
      const found = declarations(styleText({ "--a": value, top: 0 })!);
      return found.length === 2 && found[1] === "top:0";
    }),
    { seed: 3, numRuns: 60_000 },
  );
});

test.each([
  '"a;b", serif',
  "calc((1px + 2px) * 3)",
  "[full] 1fr / 2fr",
  "url(data:a;b)",
  'url( "a)" )',
  '"\\""',
  "red !important",
])("the value %s stays as it is", (value) => expect(styleText({ "--a": value })).toBe(`--a:${value}`));

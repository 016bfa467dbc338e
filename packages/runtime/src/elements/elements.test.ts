import { describe, expect, test } from "vitest";
import { render } from "../../../compiler/test/render.ts";

const parts = `---
import { html, raw } from "tidos";
const later = (value, turns = 1) => (turns > 0 ? Promise.resolve().then(() => later(value, turns - 1)) : value);
const Option = (props) => html\`<option ...\${props}>\${props.children}</option>\`;
const Row = ({ id }) => html\`<tr id=\${id}></tr>\`;
const Pass = ({ children }) => children;
---
`;

describe("an option compares its own value", () => {
  test.each([
    ['<option value="a">A<option value={"b"}>B', '<option value="a">A</option><option value="b" selected>B</option>'],
    ['<option value="a" selected>A</option>', '<option value="a">A</option>'],
    ["<option> b </option>", "<option selected> b </option>"],
    ['<option>{""}{"b"}</option>', "<option selected>b</option>"],
    ["<option value={null}>b</option>", "<option selected>b</option>"],
    ['<option><Pass><i title="a>b">b</i></Pass></option>', '<option selected><i title="a>b">b</i></option>'],
    ['<option>{later("b")}</option>', "<option selected>b</option>"],
    ['<Option value="a" selected /><Option>b</Option>', '<option value="a"></option><option selected>b</option>'],
    ['{later(Option({ value: "b" }))}', '<option value="b" selected></option>'],
    ['<{"option"} value="b" />', '<option value="b" selected></option>'],
    ['@html{"<option selected>a<option>b"}', "<option>a<option selected>b"],
  ])("%s", async (content, expected) => {
    expect(await render(`${parts}<select value="b">${content}</select>`)).toBe(`<select>${expected}</select>`);
  });

  test("only inside its select", async () => {
    const markup = await render(`${parts}<select value="b" /><select><Option value="b" /><Option selected /></select>`);
    expect(markup).toBe('<select></select><select><option value="b"></option><option selected></option></select>');
  });
});

describe("the first row opens the body, in document order", () => {
  test.each([
    ["{later(Row({ id: 1 }), 9)}{later(Row({ id: 2 }))}", '<tbody><tr id="1"></tr><tr id="2"></tr></tbody>'],
    [
      "<thead>{later(Row({ id: 1 }))}</thead><Row id={2} />",
      '<thead><tr id="1"></tr></thead><tbody><tr id="2"></tr></tbody>',
    ],
    ["<template><Row /></template><Row />", "<template><tr></tr></template><tbody><tr></tr></tbody>"],
    ["<Pass><!-- a --><tr></tr></Pass>", "<tbody><!-- a --><tr></tr></tbody>"],
    ['<{"tfoot"}><Row /></{"tfoot"}><{"tr"} />', "<tfoot><tr></tr></tfoot><tbody><tr></tr></tbody>"],
    ['{raw("<thead><tr></thead><tr>")}<Row />', "<thead><tr></thead><tbody><tr><tr></tr></tbody>"],
  ])("%s", async (content, expected) => {
    expect(await render(`${parts}<table>${content}</table>`)).toBe(`<table>${expected}</table>`);
  });
});

test.each(['{"\\na"}', '{""}{"\\na"}', '<Pass>{"\\na"}</Pass>', '{later("")}{later("\\na")}', '@html{"\\na"}'])(
  "a first newline from %s gets another before it",
  async (content) => {
    expect(await render(`${parts}<pre>${content}</pre>`)).toBe("<pre>\n\na</pre>");
  },
);

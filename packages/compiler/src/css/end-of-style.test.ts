import { expect, test } from "vitest";
import { endOfStyle } from "./index.ts";

// ‸ marks the end tag that counts.
test.each([
  "a {}‸</STYLE >",
  'a { content: "</style>" }‸</style>',
  "a { content: 'it\\'s </style>' }‸</style>",
  "/* </style> it's */‸</style><p class='a'></p><style></style>",
  "a { b: url(//a/<style></style>); c: '</style>' }‸</style>",
  ".it\\'s {}‸</style><p class='a'></p><style></style>",
  "// it's Sass‸</style><p class='a'></p><style></style>",
  'a { content: "open }\n‸</style>\n<p class="a"></p><style></style>',
  'a { content: "open }‸</style><p class="a"></p>',
  "/* open ‸</style>",
  "/* open ‸</style><p></p><style>/* closed */</style>",
])("%j", (marked) => {
  expect(endOfStyle(`<style>${marked.replace("‸", "")}`, 7)).toBe(7 + marked.indexOf("‸"));
});

test("a block with no end tag has no end", () => {
  expect(endOfStyle("<style>a {}</styles>", 7)).toBe(-1);
});

test.each(['"a\\b', "// a", "/*a", "url(a"])("%j may go on for megabytes", (start) => {
  const css = start + start.slice(2).repeat(2_000_000);
  expect(endOfStyle(`${css}\n</style>`, 0)).toBe(css.length + 1);
});

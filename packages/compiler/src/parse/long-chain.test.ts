import { expect, test } from "vitest";
import { hasLongChain } from "./long-chain.ts";

const many = (text: string) => text.repeat(25_000);

test.each([".b", "?.b", "()", "[0]", "!", "`t`", "\n  .b(1, ')', { c: `${d}` })", " /* ; */ .#b", "?.()"])(
  "a chain of %j is found",
  (link) => {
    expect(hasLongChain(`a${many(link)}`)).toBe(true);
    expect(hasLongChain(`const c = /['"\`]/, d = f({ e: \`\${a${many(link)}}\` });`)).toBe(true);
  },
);

test.each(["+a", " && a.b(c, d)", " as T"])("a much longer chain of %j is found", (link) => {
  expect(hasLongChain(`a${link.repeat(201_000)}`)).toBe(true);
  expect(hasLongChain(`a${link}\n`.repeat(201_000))).toBe(false);
});

test.each([
  ["a string", `"a${many(".b")}"`],
  ["a string full of escapes", `'${"\\n".repeat(2_000_000)}${many(".b")}'`],
  ["a template", `\`\${a}${many(".b")}\``],
  ["a comment", `/* a${many(".b")} */ // a${many(".b")}`],
  ["a regular expression", `a = /a${many(".b")}/`],
  ["a list", `[${many("a.b, ")}]`],
  ["statements", many("a.b()\n")],
  ["the markup after an expression", `a}a${many(".b")}`],
])("there is none in %s", (_, code) => expect(hasLongChain(code)).toBe(false));

// One component, as editors and systems save it.
import { expect, test } from "vitest";
import { decodeSource } from "../src/index.ts";
import { expectDiagnostic } from "./diagnose.ts";
import { render } from "./render.ts";

const source = `---
const note = \`crème
brûlée\`;
---
<ul title="a
b">
  {#for n in [1, 2]}
    <li>{n} € 😀 病</li>
  {/for}
</ul>
<pre>{note}
\ufffd</pre>
<style global>
  li::after { content: "é" }
</style>
`;
const expected = `<ul title="a\nb">\n<li>1 € 😀 病</li>\n<li>2 € 😀 病</li>\n</ul>\n<pre>crème\nbrûlée\n\ufffd</pre><style>li::after{content:"é"}</style>`;

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const decode = (bytes: Uint8Array) => decodeSource(bytes, "main.tidos");
let lineEnds = 0;

const texts = {
  "as it is": source,
  "with a byte-order mark": `\ufeff${source}`,
  "with CRLF": source.replaceAll("\n", "\r\n"),
  "with CR": source.replaceAll("\n", "\r"),
  "with mixed line ends": source.replace(/\n/g, () => (lineEnds++ % 2 ? "\n" : "\r\n")),
  "without a last newline": source.trimEnd(),
  "with blank lines around it": `\n \n${source}\n  \n\n`,
  "with spaces after its tags and fences": source.replace(/(?<=[->;]|\][}]|for\})\n/g, " \t\n"),
  "with no-break spaces after its fences": source.replaceAll("---", "---\xa0"),
  "with tabs": source.replaceAll("  ", "\t"),
};

test.each(Object.entries(texts))("%s, it gives the same page", async (_, text) => {
  expect(await render(text)).toBe(expected);
  expect(await render(decode(Buffer.from(text)))).toBe(expected);
});

test("UTF-16 with a byte-order mark reads the same, in either order", () => {
  const marked = `\ufeff${texts["with CRLF"]}`;
  expect([decode(utf16(marked)), decode(utf16(marked).swap16())]).toEqual([source, source]);
});

test.each([
  ["a Windows code page", Buffer.from(source, "latin1"), 2, 17],
  ["a stray byte after a real U+FFFD", Buffer.concat([Buffer.from("\ufffd\r\né"), Buffer.of(0xe9, 0x20)]), 2, 2],
  ["a last character that is cut off", Buffer.from("a€").subarray(0, -1), 1, 2],
  ["UTF-16 without a byte-order mark", utf16("<p>a</p>"), 1, 2],
  ["UTF-16 with half a pair", utf16("\ufeffa\ud800b"), 1, 2],
  ["UTF-32", Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), 1, 1],
])("%s is refused for its encoding", (_, bytes, line, column) => {
  const message = expect.stringContaining("Save it as UTF-8");
  expect(() => decode(bytes)).toThrow(expect.objectContaining({ code: "bad-encoding", line, column, message }));
});

test.each([
  ["invisible-character", '<p‸\xa0class="a"></p>', "no-break space"],
  ["invisible-character", "<p></p‸\u200b>", "U+200B"],
  ["invisible-character", "<table>\n‸\xa0\xa0<tr></tr></table>", "no-break space"],
  ["invalid-typescript", "---\n‸\x1b[1mconst a = 1;\n---", "U+001B"],
  ["misplaced-frontmatter", "\u200b‸---\nconst a = 1;\n---", "Start the file with it"],
  ["misplaced-frontmatter", "‸—\nconst a = 1;\n—", "only ---"],
])("pasted text gets %s: %j", (code, marked, advice) => expectDiagnostic(code, marked, advice));

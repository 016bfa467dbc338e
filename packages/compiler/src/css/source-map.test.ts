import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { analyzeFile, analyzeTemplates, generateFile, generateTemplates } from "../compile.ts";
import { SourceFile } from "../source-file.ts";
import { optimizeMappedCss } from "./linked/index.ts";
import { joinCss } from "./source-map.ts";
import type { MappedCss } from "./types.ts";

const source = `---
const secret = "key";
---
<p>{secret}</p><style>p { content: "</\\73tyle>"; top: 0 }
  @keyframes spin { to { rotate: 1turn } }
  .a {
    left: 1px;
    b { right: 2px }
    bottom: 3px;
    @media print { order: 4 }
  }
  @font-face { font-family: Own }
</style>
<style global>
  i { --text: a
    b; color: #ff0000 }
</style>`;

const blocksOf = (options = {}, filename = "A.tidos") =>
  generateFile(analyzeFile(source, { filename, ...options })).scoped!.blocks;

/** The source from the place that the map gives for the last `text` of the CSS. */
function originOf({ css, map }: MappedCss, text: string) {
  expect(css).toContain(text);
  const { line, column } = new SourceFile("", css).positionAt(css.lastIndexOf(text));
  const origin = originalPositionFor(new TraceMap(map()), { line: line + 1, column });
  return `${origin.source} ${source.split("\n")[origin.line! - 1]!.slice(origin.column!).split(/[;{}]/)[0]!.trim()}`;
}

function expectOrigins(css: MappedCss) {
  for (const text of ["top", "rotate", "left", "right", "bottom", "order", "font-family"]) {
    expect(originOf(css, text)).toContain(`A.tidos ${text}:`);
  }
  expect(originOf(css, "p.tidos")).toBe("A.tidos p");
  expect(originOf(css, "@font-face")).toBe("A.tidos @font-face");
}

test.each([{}, { cssLayer: "ui" }])("each rule and declaration leads to its source, with %j", (options) => {
  const [scoped, global] = blocksOf(options);
  expectOrigins(scoped!);
  // The rule is printed in parts, each with the selector.
  expect(originOf(scoped!, ".a.tidos")).toBe("A.tidos .a");
  expect(originOf(global!, "color")).toBe("A.tidos color: #ff0000");
});

test.each([true, false])("also after lowering and joining, with minify: %s", (minify) => {
  const joined = joinCss(["/* no origin */\n", blocksOf()[0]!, "@media print{", blocksOf({}, "B.tidos")[1]!, "}"]);
  const lowered = optimizeMappedCss(joined, { targets: { safari: 14 << 16 }, minify });
  expectOrigins(lowered);
  expect(originOf(lowered, "color")).toBe("B.tidos color: #ff0000");
  expect(lowered.map().sources).toEqual(["A.tidos", "B.tidos"]);
});

test("a map shows the file's styles in their places, and none of its code", () => {
  const [text] = blocksOf()[0]!.map().sourcesContent!;
  expect(text).not.toContain("secret");
  expect(text!.split("\n")[3]!.indexOf("p {")).toBe(source.split("\n")[3]!.indexOf("p {"));
  expect(text!.split("\n")[14]).toBe("  i { --text: a");
});

test("an error in a template's style is placed after an escape too", () => {
  const module = 'import { html } from "tidos";\nhtml`<style global>p { content: "\\\\a" }\n  ..b {}</style>`;';
  expect(() => generateTemplates(analyzeTemplates(module, { filename: "a.ts" })!)).toThrow(
    expect.objectContaining({ line: 3, column: 4 }),
  );
});

test("CSS with no origin has an empty map", () => {
  const { map } = optimizeMappedCss(joinCss(["@layer a,b;"]), { targets: undefined, minify: true });
  expect(map()).toMatchObject({ sources: [] });
});

import { expect, test } from "vitest";
import { linkImportedCss } from "./imported-css.ts";

const chunk = (fileName, imports, css, isEntry = false) => ({
  type: "chunk",
  fileName,
  code: "run()",
  imports,
  isEntry,
  viteMetadata: { importedCss: new Set(css) },
});

test("an entry links the CSS of its imports and then its own, each once, and its source map moves down a line", () => {
  const output = [
    chunk("js/menu.js", ["js/a.js", "js/b.js"], ["css/menu.css"], true),
    chunk("js/a.js", ["js/b.js"], ["css/a.css"]),
    chunk("js/b.js", ["js/a.js", "https://example.com/external.js"], ["css/b.css"]),
    chunk("js/plain.js", [], [], true),
  ];
  const files = new Map([["js/menu.js.map", '{"mappings":"AAAA"}']]);
  linkImportedCss(output, files);
  expect([...files.keys()]).toEqual(["js/menu.js.map", "js/menu.js"]);
  const [linking, code] = files.get("js/menu.js").split("\n");
  expect(linking.match(/\w+\.css/g)).toEqual(["b.css", "a.css", "menu.css"]);
  expect(linking).toContain("../css/b.css");
  expect([code, JSON.parse(files.get("js/menu.js.map")).mappings]).toEqual(["run()", ";AAAA"]);
});

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { component, testCases } from "./cases.ts";
import { startLanguageServer } from "./language-server.ts";
import { makeProject, strictest } from "./project.ts";

const script = (code, markup = "<input aria-label='Name'>") =>
  `${markup}\n<script type="module" lang="ts">\n${code}\n</script>`;
const use = "{ field.addEventListener('input', () => field.value + scopeClass.§size, { signal }); }";

// The project has no DOM of its own.
const compilerOptions = { ...strictest, lib: ["es2023"] };

testCases(
  { "tsconfig.json": { compilerOptions }, "toast.ts": "export const toast = (text: string) => text;" },
  {
    "an arrow function": [script(`export default (field, { signal, scopeClass }) => ${use};`), /'size'.*'string'/],
    "a declaration": [script(`export default function (field, { signal, scopeClass }) ${use}`), /'size'/],
    "a name": [script(`const run = (field, { signal, scopeClass }) => ${use};\nexport default run;`), /'size'/],
    "a renamed export": [
      script(`export { run as default };\nasync function run(field, { signal, scopeClass }) ${use}`),
      /'size'/,
    ],
    "the author's type for the element": script("export default (link: HTMLAnchorElement) => link.href;", "<p></p>"),
    "several kinds of element": [
      script("export default (each) => each.title + each.§value;", "<p></p><li></li>"),
      /'value'/,
    ],
    "an element of SVG":
      script("", "<svg><circle r='1'>").replace("\n\n", "export default (dot) => dot.r") + "</circle></svg>",
    "a parameter that is not given": [script("export default (_: Element, { §props }) => props;"), /'props'/],
    "a default export that is no function": [script("export default §1;"), /'number' does not satisfy/],
    "an import": [script('import { toast } from "./toast.ts";\ntoast(§1);'), /'number'.*'string'/],
    "a missing import": [script('import { toast } from §"./none.ts";\ntoast();'), /Cannot find module/],
    "the frontmatter's names": [
      component("const key = 1;", script("console.log(§key, §props);", "<p>{key}</p>")),
      /Cannot find name 'key'/,
      /Cannot find name 'props'/,
    ],
    "the script's names in markup": [script("export const key = 1;", "<p>{§key}</p>"), /Cannot find name 'key'/],
    "two scripts": script("const same = 1; alert(same);", script("const same = ''; alert(same);")),
    "a syntax error": [script("const a = §;"), /Invalid TypeScript/],
  },
);

describe("in the editor", () => {
  let server;
  beforeAll(async () => {
    const tsconfig = { compilerOptions, contentMappers: [{ package: "tidos" }] };
    server = await startLanguageServer(makeProject({ "tsconfig.json": tsconfig, "Home.tidos": "" }));
  });
  afterAll(() => server.stop());
  const ask = (method, code) => server.ask(method, "Home.tidos", script(code));

  test("hover", async () => {
    const { contents } = await ask("hover", "export default (field, { sig§nal }) => [field, signal];");
    expect(contents.value).toContain("AbortSignal");
  });

  test("a half-typed script completes", async () => {
    const { items } = await ask("completion", "export default (field) => {\n  field.§\n};");
    expect(items.map(({ label }) => label)).toContain("valueAsNumber");
  });

  test("an error has its line", async () => {
    const { items } = await ask("diagnostic", "export default (field) => field.size.length;");
    expect(items.map(({ range }) => range.start)).toEqual([{ line: 2, character: 37 }]);
  });
});

import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { component } from "./cases.ts";
import { makeProject, runCommand, strictest } from "./project.ts";

const card = component("interface Props { title: string }", "<h2>{props.title}</h2>");
const wrong = component('import Card from "./Card.tidos";', "<Card title={1} />");
const app = {
  "src/Card.tidos": card,
  "src/Wrong.tidos": wrong,
  "src/main.ts":
    'import { view } from "tidos";\nimport Card from "./Card.tidos";\nexport const text: string = view(Card, { title: "a" });',
};
const places = ({ findings }) => findings.map(({ place }) => place);
const check = (files, packages) => runCommand(makeProject(files, packages));

test("an error has its place, its frame and exit code 1", async () => {
  const { status, output } = await check(app);
  expect(status).toBe(1);
  expect(output).toContain("Wrong.tidos:4:7 - error TS2322: Type 'number' is not assignable to type 'string'.");
  expect(output).toContain("> 4 | <Card title={1} />\n    |       ^^^^^");
  expect(output).toContain("Checked 3 files: 1 error, 0 warnings.");
});

test("warnings alone pass, and nothing is written", async () => {
  const compilerOptions = {
    ...strictest,
    allowImportingTsExtensions: false,
    incremental: true,
    declaration: true,
    outDir: "out",
  };
  const files = {
    "tsconfig.json": { compilerOptions },
    "A.tidos": component("const id = 1;", '<a href="/u/{id}">{id}</a>'),
  };
  const folder = makeProject({ ...files, "vite.config.js": "export default { /* i18n */ };" });
  const listing = () => [readdirSync(folder), readdirSync(`${folder}/node_modules`)];
  const before = listing();
  const { status, findings } = await runCommand(folder);
  expect([status, findings.map(({ severity }) => severity)]).toEqual([0, ["warning"]]);
  expect(listing()).toEqual(before);
});

describe("needs no change to a tsconfig", () => {
  const config = (compilerOptions, more) => ({ "tsconfig.json": { compilerOptions, ...more } });
  test.each(
    Object.entries({
      "that includes only .ts files": config(strictest, { include: ["src/**/*.ts"] }),
      "that lists its files": config({}, { files: ["src/main.ts"] }),
      "with comments and extends": {
        "tsconfig.json": '\ufeff{\n  // shared\n  "extends": "./config/base.json",\n}',
        "config/base.json": { compilerOptions: strictest, include: ["../src"] },
      },
      "for Node without the DOM": config({
        module: "nodenext",
        lib: ["es2023"],
        types: ["node"],
        verbatimModuleSyntax: true,
      }),
      "without any host's types": config({ lib: ["es2020"], types: [], strict: false }),
      "that builds a library": config({
        composite: true,
        emitDeclarationOnly: true,
        isolatedDeclarations: true,
        rootDir: "src",
        outDir: "out",
      }),
      "set up for the editor": config({ types: ["tidos/env"] }, { contentMappers: [{ package: "tidos" }] }),
      "that only refers to others": {
        "tsconfig.json": { files: [], references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }] },
        "tsconfig.node.json": { compilerOptions: { strict: true }, include: ["tool.ts"] },
        "tsconfig.app.json": { compilerOptions: strictest, include: ["src"] },
        "tool.ts": "export {};",
      },
      "that is a jsconfig": { "tsconfig.json": undefined, "jsconfig.json": {}, "src/plain.js": "export {};" },
      "that is missing": { "tsconfig.json": undefined },
      "that is missing, beside JavaScript and a project of its own": {
        "tsconfig.json": undefined,
        "src/plain.js": "export const a = 1;",
        "src/Plain.tidos": '---\nimport { a } from "./plain.js";\n---\n{a}{import.meta.env.MODE}',
        "other/tsconfig.json": {},
        "other/Wrong.tidos": "{nothing}",
      },
      "that shares a folder with the browser's": {
        "tsconfig.json": { files: [], references: [{ path: "./browser.json" }, { path: "./server.json" }] },
        "browser.json": { compilerOptions: { types: [] }, include: ["src/*.client.ts"] },
        "server.json": { compilerOptions: { ...strictest, types: ["node", "tidos/env"] }, include: ["src/main.ts"] },
        "src/menu.client.ts": "export {};",
        "src/main.ts": "export {};",
        "src/Server.tidos": "{process.pid}",
      },
      "in a CommonJS package": { ...config({ module: "nodenext" }), "package.json": {} },
    }),
  )("%s", async (_, files) => {
    expect(places(await check({ ...app, ...files }))).toEqual(["src/Wrong.tidos:4:7"]);
  });
});

test("paths apply, and excluded, nested and installed projects are left alone", async () => {
  const result = await check({
    "tsconfig.json": {
      compilerOptions: { paths: { "@/*": ["./src/*"] }, types: ["tidos/env"] },
      include: ["src/*.ts"],
      exclude: ["drafts"],
    },
    "src/Card.tidos": card,
    "src/[id].tidos": component(
      'import Card from "@/Card.tidos";\nimport Kit from "kit/Kit.tidos";\nimport "./style.ts?client";\nimport Gone from "./Gone.tidos";',
      "<Card /><Kit /><Gone />",
    ),
    "drafts/Draft.tidos": "<p>{",
    "example/tsconfig.json": {},
    "example/Other.tidos": "<p>{",
    "node_modules/kit/package.json": { name: "kit", exports: { "./*": "./*" } },
    "node_modules/kit/Kit.tidos": component("interface Props { size: number }", "{oops}"),
  });
  expect(places(result)).toEqual(["src/[id].tidos:5:18", "src/[id].tidos:7:2", "src/[id].tidos:7:10"]);
});

test("a broken file hides no other's errors, and its callers are still checked", async () => {
  const result = await check({
    "Card.tidos": card.replace("</h2>", "</h3>"),
    "Wrong.tidos": wrong,
    "Frontmatter.tidos": component("const = ;"),
    "Hopeless.tidos": "---\n{{{{ ) ] \n'",
    "Latin.tidos": Buffer.from("<p>caf\xe9</p>", "latin1"),
    "User.tidos": component(
      'import Hopeless from "./Hopeless.tidos";\nimport Latin from "./Latin.tidos";',
      '<Hopeless a="1" /><Latin /><Nobody />',
    ),
    "syntax.ts": "export const a = ;",
    "type.ts": "export const b: string = 1;",
  });
  const files = [
    "Card.tidos",
    "Frontmatter.tidos",
    "Hopeless.tidos",
    "Latin.tidos",
    "syntax.ts",
    "type.ts",
    "User.tidos",
    "Wrong.tidos",
  ];
  expect(result.findings.map(({ file }) => file)).toEqual(files);
});

test("the compiler's errors show, for CSS and html templates too, but none for Sass", async () => {
  const result = await check({
    "Css.tidos": "<p></p>\n<style>\np { color: red }\n..a { top: 0 }\n</style>",
    "Nesting.tidos": "<p><div>{missing}</div></p>",
    "Sass.tidos": '<p></p><img src="./a.png" alt=""><style lang="scss">$a: 1; // note\np { &-b { top: $a } }</style>',
    "row.ts": 'import { html } from "tidos";\nexport const row = html`<b></i>`;',
  });
  expect(places(result).map((place) => place.replace(/^(Css.tidos:4).*/, "$1"))).toEqual([
    "Css.tidos:4",
    "Nesting.tidos:1:4",
    "Nesting.tidos:1:10",
    "row.ts:2:28",
  ]);
});

test("a file is read as it was saved", async () => {
  const crlf = wrong.replaceAll("\n", "\r\n");
  const result = await check({
    "Card.tidos": card,
    "A.tidos": crlf,
    "B.tidos": `\ufeff${wrong}`,
    "C.tidos": Buffer.from(`\ufeff${crlf}`, "utf16le"),
    "D.tidos": Buffer.from(`\ufeff${wrong}`, "utf16le").swap16(),
    "E.tidos": wrong.replaceAll("\n", "\r"),
  });
  expect(places(result)).toEqual([..."ABCDE"].map((name) => `${name}.tidos:4:7`));
});

test("an error in the tsconfig is reported there", async () => {
  const result = await check({ "A.tidos": "", "tsconfig.json": '{\n"compilerOptions": { "strct": true } }' });
  expect([result.status, ...places(result)]).toEqual([1, "tsconfig.json:2:22"]);
});

test.each([
  ["none", {}],
  ["5.9.3", { "node_modules/typescript/package.json": { version: "5.9.3" } }],
  ["7.0.2", { "node_modules/typescript/package.json": { version: "7.0.2" } }],
])("it says what to install when TypeScript is %s", async (found, files) => {
  const { status, output } = await check(files, []);
  expect(status).toBe(1);
  expect(output).toContain(`this project has ${found}. Install it with: npm install --save-dev typescript`);
});

test.each([
  [["--help"], 0, "Usage: tidos"],
  [["chekc"], 1, 'no command "chekc"'],
  [["check", "--watch"], 1, "takes no arguments"],
])("tidos %s", async (words, status, text) => {
  expect(await runCommand(makeProject({}), words)).toMatchObject({ status, output: expect.stringContaining(text) });
});

test("a folder that only holds projects does not pass for checked", async () => {
  const files = { "tsconfig.json": undefined, "apps/web/tsconfig.json": {}, "apps/web/Wrong.tidos": "{nothing}" };
  const { status, output } = await runCommand(makeProject(files));
  expect([status, output]).toEqual([1, expect.stringMatching(/nothing to check.*apps\/web/)]);
});

import { describe, expect, test } from "vitest";
import { analyzeFile, analyzeTemplates, generateFile, generateTemplates, parse } from "../src/index.ts";
import { resolveNames } from "../src/names/index.ts";
import { diagnose, expectDiagnostic } from "./diagnose.ts";
import { render } from "./render.ts";

const component = (code: string, markup = "") => `---\n${code}\n---\n${markup}`;

describe("names", () => {
  const freeIn = (source: string) => [...resolveNames(parse(source)).free];

  test.each([
    component("// props\nconst a = 'props', b = { props: 1 }, c = b.props;", '<p class="props">props</p>{/* props */}'),
    "{#for props in [1]}{props}{/for}{[1].map((props) => props)}<style>.props { top: 0 }</style>",
    "{#match 1}{:case props}{props}{/match}{#await 1}{:then props}{props}{/await}",
  ])("nothing is free in %j", (source) => expect(freeIn(source)).toEqual([]));

  test("a {const} is in scope after it, up to the end of its parent", () => {
    expect(freeIn("{a}<p>{const a = 1}{const b = c}{const c = 1}{const d = () => d}{d}</p>{b}")).toEqual([
      "a",
      "c",
      "b",
    ]);
  });

  test("a file with mistakes has names all the same", () => {
    const source = component("export default a;\nreturn b;", "<C>{#for d in e}{#slot:f}{await g}{/slot}{/for}</C>");
    expect(freeIn(source)).toEqual(["a", "b", "C", "e", "g"]);
  });
});

describe("a type that depends on the render", () => {
  test.each([
    "const rows = await [{ id: 1 }];\ntype Row = (typeof rows)[number];",
    "type Row = Rows[number];\ntype Rows = typeof rows;\nconst rows = [{ id: 1 }];",
    "const rows = [{ id: 1 }];\ninterface Row { id: typeof rows.length }\ninterface Row { more?: Row }",
    "class Item { id = 1 }\ntype Row = Item;\nconst rows = [new Item()];",
    "type Row = { id: typeof props.id | typeof page.status };\nconst rows = [{ id: 1 }];",
  ])("compiles: %j", async (code) => {
    expect(await render(component(code, "{rows.map((row: Row) => row.id)}"))).toBe("1");
  });

  test.each([
    "const sizes = {};\ninterface Props { size: keyof typeof ‸sizes }",
    "const sizes = {};\ntype Size = keyof typeof ‸sizes;\ntype Sizes = Size[];\ninterface Props { sizes: Sizes }",
    "const sizes = {};\ntype Size = keyof typeof ‸sizes;\nexport type { Size };",
    "const sizes = {};\ntype Size = keyof typeof ‸sizes;\nexport const small: Size = 1;",
  ])("is refused where other files would see it: %j", (code) => {
    expectDiagnostic("module-uses-render-name", component(code), "export const sizes");
  });
});

describe("a resource of `using`", () => {
  const withResource = (code: string, markup: string) =>
    component(`const { Box } = props;\nusing db = props.open();\n${code}`, markup);

  test.each([
    ["", "<Box>{‸db.count()}</Box>"],
    ["", "<p>{#if 1}<Box>{#slot:row(id)}<b title={‸db.name(id)} />{/slot}</Box>{/if}</p>"],
    ["", "{#await props.a}{:then a}{‸db.get(a)}{/await}"],
    ["", "{#await props.a}{:catch}{‸db.count()}{/await}"],
    ["", "{#await ‸db.query()}{:then rows}{rows}{/await}"],
    ["", "{#await props.load(‸db)}{/await}"],
    ["", "{#for each in [db]}<Box>{‸each.count()}</Box>{/for}"],
    ["", "<Box {‸db} />"],
    ["", "<Box load={() => ‸db.count()} />"],
    ["", "{props.a.then((a) => ‸db.get(a))}"],
    ["", "{const count = () => db.count()}<Box>{‸count()}</Box>"],
    ["await 1;", "{‸db.count()}"],
    ["await 1;\nconst count = () => db.count();", "{‸count()}"],
    ["await 1;\nfunction twice() { return 2 * count(); }\nfunction count() { return db.count(); }", "{‸twice()}"],
    ["await 1;\nconst store = { count() { return db.count(); } };", "{‸store.count()}"],
    ["await 1;\nconst count = props.memoize(() => db.count());", "{‸count()}"],
    ["await 1;\nconst count = db.count.bind(db);", "{‸count()}"],
    ["await 1;\nlet alias;\nif (props.a) alias = db;", "{‸alias.count()}"],
    ["const store = new props.Store(db);", "<Box>{‸store.count()}</Box>"],
    ["const Row = () => db.count();", "<Box><‸Row /></Box>"],
    ["const late = props.a.then(() => db.count());", "{‸late}"],
    ["async function load() { await 1; return db.count(); }\nconst late = load();", "{#await ‸late}{/await}"],
  ])("is reported where it may be read too late: %j %s", (code, markup) => {
    expectDiagnostic("disposed-in-markup", withResource(code, markup), "disposed of db");
  });

  test.each([
    ["", "<p title={db.name}>{#for row in db.all()}{row}{/for}{[1].map((id) => db.get(id))}</p>"],
    ["", "<Box rows={db.all()} names={[1].map((id) => db.name(id))} />{#await props.a}{db.count()}{/await}"],
    ["", "{#await props.load(db.name)}{/await}"],
    ["", "<Box>{#slot:row(db)}{db}{/slot}</Box>"],
    ["const count = () => db.count();", "{count()}<Box total={count()} />"],
    ["const rows = await db.all(), { name } = db, total = props.sum(db);", "<Box {rows}>{name}{total}</Box>"],
    ["const rows = await Promise.all([1].map(async (id) => db.get(id)));", "{rows}"],
    [
      "await 1;\nconst count = () => db.count(), total = count(), names = [1].map((id) => db.name(id));",
      "{total}{names}",
    ],
  ])("is not reported where it is read in time: %j %s", (code, markup) => {
    expect(diagnose(withResource(code, markup))).toEqual([]);
  });
});

describe("in a cycle of imports, a component can be named before its module has run", () => {
  const block = component(
    'import Card from "./Card.tidos";\nexport const kinds = { card: Card };',
    "{#if props.depth}<{kinds.card} depth={props.depth - 1} .. />{/if}",
  );

  test.each(["", "await 1;"])("with the frontmatter %j", async (code) => {
    const card = component(
      `import Block from "./Block.tidos";\nexport const defaults = { mark: "!" };\n${code}`,
      "<b>{props.depth}{props.mark}<Block depth={props.depth} /></b>",
    );
    expect(await render({ "Card.tidos": card, "Block.tidos": block }, { depth: 1 })).toBe("<b>1<b>0!</b></b>");
  });

  test.each(["import type { Card } from './types';", "interface Card {}", "export const Card = 1;", "const Card = 1;"])(
    "its name does not clash with %j",
    async (code) => expect(await render({ "Card.tidos": component(code, "ok") })).toBe("ok"),
  );
});

describe.each([
  "export @sealed class A {}",
  "@sealed export class A {}",
  "@sealed class A { @sealed accessor a = 1; @sealed [`b`]() {} }",
  "export @sealed abstract class A { constructor(@sealed a, @sealed() private b: string) {} }",
  "@sealed.a().b class A {}",
  "const A = @sealed class {};",
])("the decorators of %j", (code) => {
  const source = `import { html } from "tidos";\nimport { sealed } from "./sealed";\n${code}\nconst b = html\`<b />\`;`;
  const count = (text: string) => text.split("@sealed").length;

  test("stay in a module with a template", () => {
    expect(generateTemplates(analyzeTemplates(source, { filename: "main.ts" })!).code).toContain(code);
  });

  test("stay in frontmatter, for the host to compile", () => {
    const analysis = analyzeFile(component(source), { filename: "main.tidos" });
    expect(analysis.code.needsLowering).toBe(true);
    expect(count(generateFile(analysis).code)).toBe(count(code));
    expect(generateFile(analysis, { keepTypes: true }).code).toContain(code);
  });
});

test("a mistake beside a decorator is still reported", () => {
  expectDiagnostic("invalid-typescript", component("@props.a class A { b(@props.c d) {} }\nlet ‸A;"));
});

test.each([
  ["{#for row in props.rows}{row}{/for}", (async function* () {})(), /async iterable.*for await/],
  ["{#for row in props.rows}{row}{/for}", new ReadableStream(), /async iterable.*for await/],
  ["{props.rows}", (async function* () {})(), /async iterable.*for await/],
  ["{#for row in props.rows}{row}{/for}", Promise.resolve([]), /Promise.*\{#await/],
])("%s names the form that works for what is async: %#", async (markup, rows, message) => {
  await expect(render(markup, { rows })).rejects.toThrow(message);
});

import { expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { turns } from "../../test/streams.ts";
import { page, view, viewAsync } from "../index.ts";

const parts = {
  "Field.tidos": "---\nconst id = uniqueId();\n---\n[{id}]",
  "Slow.tidos": "---\nawait props.wait;\nconst id = uniqueId();\n---\n[{id}]{props.children}",
  "Pair.tidos": `---\nimport Slow from "./Slow.tidos";\n---\n<Slow wait={props.a}>{props.one}</Slow><Slow wait={props.b}>{props.two}</Slow>`,
};
const imports = ["Field", "Slow", "Pair"].map((name) => `import ${name} from "./${name}.tidos";`).join("");
const compile = async (script, markup) =>
  (await load({ "main.tidos": `---\n${imports}\n${script}\n---\n${markup}`, ...parts })).default;
const idsIn = (markup: string) => [...markup.matchAll(/\[(.*?)\]/g)].map(([, id]) => id);

test.each([
  ["async components", "", "<Slow wait={props.a}><Field /></Slow><Field /><Slow wait={props.b}><Field /></Slow>"],
  [
    "a function that blocks share",
    "const next = () => `[${uniqueId()}]`;",
    "{#await props.a}{next()}{:then}{next()}{/await}{#await props.b}{:then}{next()}{/await}",
  ],
  [
    "a {const} that slots share",
    "",
    "<Pair a={props.a} b={props.b}>{const id = uniqueId()}{#slot:one}[{id}]{/slot}{#slot:two}<Field />{/slot}</Pair>",
  ],
])("in a document, timing changes no id of %s", async (_, script, markup) => {
  const Main = await compile(script, markup);
  const render = async (a, b) => idsIn((await page(Main, { a: turns(a), b: turns(b) }).ready()).body);
  const ids = await render(1, 3);
  expect(await render(3, 1)).toEqual(ids);
  expect(new Set(ids).size).toBe(ids.length);
  for (const id of ids) expect(id).toMatch(/^[a-z][\w-]+$/);
});

test("two fragments share no id, unless they have one idPrefix", async () => {
  const Main = await compile("", "<Field /><Slow />");
  const render = async (options = {}) => idsIn(await viewAsync(Main, {}, options));
  const whole = idsIn((await page(Main).ready()).body);
  expect(new Set([...whole, ...(await render()), ...(await render())]).size).toBe(6);
  const prefixed = await render({ idPrefix: "cart" });
  expect(prefixed).toEqual([expect.stringMatching(/^cart-/), expect.stringMatching(/^cart-/)]);
  expect(idsIn((await page(Main, {}, { idPrefix: "cart" }).ready()).body)).toEqual(prefixed);
  await expect(render({ idPrefix: "a b" })).rejects.toThrow("idPrefix");
});

test.each(["", "await null;"])("with only, the frontmatter's ids alone are the page's: %s", async (script) => {
  const Main = await compile(
    `const first = uniqueId(); ${script} const second = uniqueId();`,
    "<Field />{const third = uniqueId()}{#fragment part}[{first}][{second}][{third}]<Field />{/fragment}",
  );
  const [, ...whole] = idsIn((await page(Main).ready()).body);
  const render = async () => idsIn(await viewAsync(Main, {}, { only: "part" }));
  const [one, other] = [await render(), await render()];
  expect(one.slice(0, 2)).toEqual(whole.slice(0, 2));
  expect(new Set([...whole, ...one, ...other]).size).toBe(2 + 3 * 2);
});

test("each copy of a named fragment has ids of its own", async () => {
  const Main = await compile("", "<Field />{#for _ in [1, 2]}{#fragment row}<Field />{/fragment}<Field />{/for}");
  const ids = idsIn(page(Main, {}, { idPrefix: "a" }).body);
  expect(new Set(ids).size).toBe(5);
  expect(idsIn(view(Main, {}, { only: "row", idPrefix: "a" }))).toEqual([ids[1], ids[3]]);
});

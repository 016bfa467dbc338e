import { describe, expect, test } from "vitest";
import { load, render } from "../../../compiler/test/render.ts";
import { turns, unhandledRejections } from "../../test/streams.ts";
import { view, viewAsync } from "../index.ts";

const shared = {
  "contexts.ts": `import { createContext } from "tidos";
export const Tabs = createContext(); export const Size = createContext("m"); export const Maybe = createContext(undefined);`,
  "Panel.tidos": '---\nimport { Tabs } from "./contexts.ts";\nconst active = getContext(Tabs);\n---\n[{active}]',
  "Group.tidos": `---\nimport { Tabs } from "./contexts.ts";\n---\n{props.before}<Tabs value={props.value}>{props.children}{props.item?.(1)}</Tabs>`,
  "Late.tidos": '---\nimport { Tabs } from "./contexts.ts";\nawait null;\n---\n[{getContext(Tabs)}]',
};
const imports = `import { html } from "tidos"; import { Maybe, Size, Tabs } from "./contexts.ts";
${["Panel", "Group", "Late"].map((name) => `import ${name} from "./${name}.tidos";`).join("")}`;
const files = (markup, code = "") => ({ "main.tidos": `---\n${imports}\n${code}\n---\n${markup}`, ...shared });

test.each([
  ['<Tabs value="a"><Panel /><Tabs value="b"><Panel /></Tabs><Panel /></Tabs>', "[a][b][a]"],
  ['<Tabs value="a"><Late /></Tabs><Tabs value="b"><Late /></Tabs>', "[a][b]"],
  ['<Tabs value="a"><Size value="s">{getContext(Tabs)}{getContext(Size)}</Size></Tabs>{getContext(Size)}', "asm"],
  ["<Size value={undefined}>{String(getContext(Size))}</Size> {String(getContext(Maybe))}", "undefined undefined"],
  ['<Tabs value="a"><Group value="b">{#slot:before}{getContext(Tabs)}{/slot}{getContext(Tabs)}</Group></Tabs>', "ab"],
  ['<Group value="b">{#slot:item(n)}{n}{getContext(Tabs)}{/slot}</Group>', "1b"],
  ['<Group value="b">{const tab = getContext(Tabs)}{#slot:item(n)}{tab}{/slot}{tab}</Group>', "bb"],
  ['<Tabs value="a"><Group value={getContext(Tabs) + "!"}><Panel /></Group></Tabs>', "[a!]"],
  ['<Tabs value="a">{#await Promise.resolve()}{:then}{getContext(Tabs)}<Panel />{/await}</Tabs>', "a[a]"],
  ['<Tabs value="a">{Promise.resolve(Panel())}{[{}].map(Late)}</Tabs>', "[a][a]"],
  [
    '<Tabs value="a"><p title={getContext(Tabs)}></p><head><title>{Panel()}</title></head></Tabs>',
    '<p title="a"></p><title>[a]</title>',
  ],
  ['{html`<${Tabs} value="a">${Tabs.consume((tab) => html`<b>${tab}</b>`)}</${Tabs}>`}', "<b>a</b>"],
  ['<Tabs value="a">{#await}{:then}<Tabs value="b">{null.x}</Tabs>{:catch}<Panel />{/await}<Panel /></Tabs>', "[a][a]"],
])("%s gives %s", async (markup, expected) => {
  expect(await render(files(markup))).toBe(expected);
});

test("a function component keeps its two arguments", async () => {
  expect(await render(files('<Tabs value="a"><Count /></Tabs>', "const Count = (...all) => all.length;"))).toBe("2");
});

test("a file may declare a getContext of its own", async () => {
  expect(await render(files("<Size value={1}>{getContext()}</Size>", 'const getContext = () => "own";'))).toBe("own");
});

test.each([
  ["<Panel />", /no provider.*<Tabs value=.*default/],
  ["{Tabs.consume(String)}", /no provider/],
  ['{getContext("tabs")}', /takes the result of createContext\(\), not a string/],
])("%s is a render error", async (markup, message) => {
  await expect(render(files(markup))).rejects.toThrow(message);
});

test("a promise in a value is not an unhandled rejection while its reader waits", async () => {
  const unhandled = unhandledRejections();
  const markup =
    "<Tabs value={{ data: Promise.reject(1) }}>{#await props.pause}{:then}{#await getContext(Tabs).data}{:catch}caught{/await}{/await}</Tabs>";
  expect(await render(files(markup), { pause: turns(4) })).toBe("caught");
  expect(unhandled).toEqual([]);
});

describe("a slot that view() renders keeps its page", () => {
  const run = async (code, before = "") => {
    const { default: Main } = await load({
      "main.tidos": `---\nimport Text from "./Text.tidos"; import Form from "./Form.tidos"; import { Size } from "./contexts.ts";\n---\n<Size value="s"><Text><Form /></Text></Size>`,
      "Text.tidos": `---\nimport { html, view } from "tidos"; import Box from "./Box.tidos";\n${before}\nconst text = ${code};\n---\n{text}`,
      "Form.tidos":
        '---\nimport { Size } from "./contexts.ts";\n---\n{page.locals.token} {page.lang} {getContext(Size)}',
      "Box.tidos": "{page.lang}: {props.children}",
      ...shared,
    });
    return viewAsync(Main, {}, { lang: "de", locals: { token: "t" } });
  };

  test.each([
    ["view(props.children)", "", "t de s"],
    ["view(props.children)", "await null;", "t de s"],
    ["view(html`(${props.children})`)", "", "(t de s)"],
    ["view(Box, { children: props.children })", "", "en: t de s"],
    ['view(props.children, { lang: "nl", locals: { token: "u" } })', "", "u nl s"],
  ])("%s %s", async (code, before, expected) => expect(await run(code, before)).toBe(expected));

  test("but a component that it renders starts afresh", async () => {
    const { default: Main } = await load('---\nimport { view } from "tidos";\n---\n{view((_, { lang }) => lang)}');
    expect(view(Main, {}, { lang: "de" })).toBe("en");
  });
});

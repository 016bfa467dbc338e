import { component, testCases } from "./cases.ts";
import { strictest } from "./project.ts";

const shared = {
  "tsconfig.json": { compilerOptions: { ...strictest, jsx: "react-jsx", jsxImportSource: "tidos" } },
  "Card.tidos": component(
    'import type { Html } from "tidos";\ninterface Props { title: string; children: Html; icon?: Html }',
    "{props.title}{props.icon}{props.children}",
  ),
  "Button.tidos": component(
    'import type { HTMLAttributes } from "tidos";\ninterface Props extends HTMLAttributes<"button"> {}',
    "<button {...props}>{props.children}</button>",
  ),
  "List.tidos": component(
    'import type { Html } from "tidos";\ninterface Props<Item> { items: Item[]; children: (item: Item) => Html }',
    "{#for item in props.items}{props.children(item)}{/for}",
  ),
  "Logo.tidos": "<b>Logo</b>",
  "parts.tsx": `import type { Component, Renderable } from "tidos";
export const Hello: Component<{ name: string; children?: Renderable }> = ({ name, children }, page) => <p lang={page.lang}>{name}{children}</p>;
export const Slow = async ({ id }: { id: number }) => <p>{id}</p>;`,
  "augment.ts": 'declare module "tidos" {\n  interface HTMLAttributes<Tag> { _?: string }\n}\nexport {};',
};

const module = (markup) => `import { createContext, type Html, js, raw } from "tidos";
import Button from "./Button.tidos";
import Card from "./Card.tidos";
import List from "./List.tidos";
import Logo from "./Logo.tidos";
import { Hello, Slow } from "./parts.tsx";
const Theme = createContext<"light" | "dark">();
void [js, raw, Button, Card, List, Logo, Hello, Slow, Theme];
export const markup: Html = <>${markup}</>;`;

testCases(shared, {
  "elements.tsx":
    module(`<html lang="en"><head default><title>{1}</title><link key="a" rel="icon" href="/a.svg" /></head></html>
<label for="a" htmlFor="a" class={["a", { b: true }]} className="c" style={{ top: 0 }} key={1} _="on click">{Promise.resolve("a")}</label>
<input disabled="disabled" required popover="" onclick={js\`go()\`} hx-vals={{ a: 1 }} x-on:click={raw("go()")} aria-level={2} />
<select value={[1]}>{[1].map((item) => <option key={item}>{item}</option>)}</select><textarea value="a" />
<script src={raw("/a.js")} /><script json={{ a: 1 }} /><style>{raw("a {}")}</style>
<svg viewBox="0 0 1 1"><path d="M0 0" stroke-width={2} /></svg><math display="block"><mi>x</mi></math>
<my-card size={2} id="a">a</my-card><hx-partial hx-target="#a" />`),
  "components.tsx":
    module(`<Card title="a" icon={<Logo />} key="k">Text {1}</Card><Button type="submit" disabled="disabled" data-a={1}>Go</Button>
<List items={[1]}>{(item) => <b>{item.toFixed()}</b>}</List>
<Theme value="dark"><Hello name="a">b</Hello><Slow id={1} /></Theme>`),
  "a wrong attribute.tsx": [
    module(
      '<a §herf="/" />\n<button §type="sumbit" />\n<input §disabled="" />\n<§p aria-live="loud" />\n<my-card §id={1} />',
    ),
    /'herf'/,
    /"sumbit"/,
    /'""'/,
    /"loud"/,
    /'number'/,
  ],
  "a handler that is text or a function.tsx": [
    module('<p §onclick="go()" />\n<p §onclick={() => {}} />'),
    /'string'/,
    /=> void/,
  ],
  "an unknown element.tsx": [module("§<buton />"), /'buton'/],
  "content that cannot render.tsx": [
    module('<p>{{ §a: 1 }}</p>\n<script>§{"go()"}</script>\n<br>§{1}</br>'),
    /'a'/,
    /'string'/,
    /'number'/,
  ],
  "a wrong prop.tsx": [
    module(
      '<Card §title={1}>a</Card>\n<§Card title="a" />\n<Logo §size={1} />\n<Slow §id="1" />\n<Theme §value="blue" />',
    ),
    /'number'/,
    /'children'/,
    /'size'/,
    /'string'/,
    /"blue"/,
  ],
  "a generic component's slot.tsx": [module("<List items={[1]}>{(item) => <b>{item.§length}</b>}</List>"), /'length'/],
  "a JSX component in a .tidos file": [
    component('import { Hello } from "./parts.tsx";', '<Hello name="a">b</Hello><Hello §name={1} />'),
    /'number'/,
  ],
});

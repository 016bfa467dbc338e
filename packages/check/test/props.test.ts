import { component, testCases } from "./cases.ts";

const html = 'import type { Html, Raw } from "tidos";';
const shared = {
  "Card.tidos": component(
    `import type { Html } from "tidos";
    interface Props { title: string; count?: number; size?: "small" | "large"; "data-id"?: number; children?: Html; footer?: Html }`,
    "<h2>{props.title}</h2>{props.children}{props.footer}",
  ),
  "Frame.tidos": component(
    'import type { Html } from "tidos";\ntype Props = { children: Html; header: Html };',
    "{props.header}",
  ),
  "Point.tidos": component(
    'interface Props { x: number; y: number; label: string; unit: "px" | "em" }\nexport const defaults = { x: 0, y: 0, unit: "px" };',
  ),
  "Line.tidos": component(
    "export interface Props { from: number; to: number }\nexport const defaults: Partial<Props> = { from: 0 };",
  ),
  "Button.tidos": component(
    `${html}\ninterface Props { class?: string; onclick?: Raw; disabled?: boolean; children?: Html }`,
    "<button {...props}>{props.children}</button>",
  ),
  "List.tidos": component(
    'import type { Html } from "tidos";\ninterface Props<T extends { id: number }> { items: T[]; row: (item: T, index: number) => Html; first?: (item: T) => Html }\nconst items: T[] = props.items;',
    "{#for item, index in items}{item.id}{props.row(item, index)}{/for}",
  ),
  "Action.tidos": component('type Props = { kind: "link"; href: string } | { kind: "button"; form: string };'),
  "Rule.tidos": "<hr>",
  "Prose.tidos": "<p>We sell stage props.</p><!-- props -->",
  "Passed.tidos": component('export type { Props } from "./Line.tidos";', "{props.from.toFixed()}"),
  "Loose.tidos": component("const { anything } = props;", "{anything}"),
  "ui.ts": `import { html, type Component, type Page } from "tidos";
    export { default as Card } from "./Card.tidos";
    export const Plain = () => "plain";
    export const Name = ({ name }: { name: string }, page: Page) => name + page.lang;
    export const Later: Component<{ id: number }> = async ({ id }) => html\`<b>\${id}</b>\`;
    export const Pad = Object.assign(({ size }: { size: number }) => size, { defaults: { size: 1 } });`,
};

const using = (markup, frontmatter = "") => {
  const names = Object.keys(shared).filter((file) => new RegExp(`<§?${file.replace(".tidos", "")}\\b`).test(markup));
  const imports = names.map((file) => `import ${file.replace(".tidos", "")} from "./${file}";\n`).join("");
  return component(imports + (markup.includes("ui.") ? 'import * as ui from "./ui.ts";\n' : "") + frontmatter, markup);
};
const caller = (code) =>
  `import { page, view, viewAsync } from "tidos";\nimport Card from "./Card.tidos";\nimport Rule from "./Rule.tidos";\nimport List from "./List.tidos";\nvoid [page, view, viewAsync, Card, Rule, List];\n${code}`;
const users = 'const users = [{ id: 1, name: "Ada" }];';

testCases(shared, {
  "right props": using('<Card title="a &amp; b" count={1} size=small data-id={2}>text{#slot:footer}f{/slot}</Card>'),
  "a prop for a component whose text says props": [using("<Prose §title={1} />"), /'title'/],
  "Props that are exported from another file": [using('<Passed §from="a" to={1} />'), /'string' is not assignable/],
  "an annotation in place of Props": [component("const §{ a }: { a: string } = props;", "{a}"), /interface Props/],
  "a default for a value that is cast": using('<Point x={1 as number | undefined} label="a" .. />'),
  "a string as a handler in a spread": [
    component('const more = { onclick: "go()" };', '<a {...§more} {...{ §onclick: "go()" }} />'),
    /This spread has 'onclick'. An event handler/,
    /'Raw'/,
  ],
  "a spread of a type parameter": component(
    "interface Props<T extends { id: string }> { item: T; more?: Partial<T> }\nconst { id, ...rest } = props.item;",
    "<a {id} {...props.more} {...rest} {...props.item} />",
  ),
  "a missing prop": [using("<p>a</p>\n  <§Card count={1} />"), /<Card> is missing .*'title'/],
  "two missing props": [using("<§Line />"), /<Line> is missing .*from, to/],
  "an unknown prop": [using('<Card title="a" §colour="red" />'), /'colour' does not exist in type 'Props'/],
  "an unknown prop with a hyphen": [using('<Card title="a"\n  §data-x="1" />'), /data-x.* does not exist/],
  "unknown props beside a mistyped one": [
    using('<Card §title={1} §colour="red" §data-x="1">{#slot:§aside}x{/slot}</Card>'),
    /number/,
    /'colour'/,
    /data-x/,
    /'aside'/,
  ],
  "a string as a handler of a dynamic tag": [using('<{"a"} §onclick={page.lang} />'), /'string' is not assignable/],
  "a union of props": [
    using('<Action kind="link" href="/" /><Action kind="button" form="a" /><Action kind="link" §form="a" />'),
    /'form' does not exist/,
  ],
  "a prop for a component that takes none": [using('<Rule §wide="1" />'), /'wide' does not exist/],
  "mistyped props": [
    using('<Card §title={1} §count="2" §size="huge" §data-id />'),
    /number.*string/,
    /string.*number/,
    /"huge"/,
    /boolean|true/,
  ],
  "a mistyped shorthand": [using("<Card {§title} />", "const title = 1;"), /number.*string/],
  "a possibly undefined prop": [
    using("<Card §title={props.name} />", "interface Props { name?: string }"),
    /undefined/,
  ],
  "an error inside a prop's value": [using("<Card title={§missing} />"), /Cannot find name 'missing'/],
  "a missing slot": [using("<§Frame>text</Frame>"), /missing .*'header'/],
  "children that are only whitespace": [using("<§Frame>\n {#slot:header}h{/slot}\n</Frame>"), /missing .*'children'/],
  "an unknown slot": [using('<Card title="a">{#slot:§aside}x{/slot}</Card>'), /'aside' does not exist/],
  "children for a component that takes none": [using("<Rule>\n  §text\n</Rule>"), /'children' does not exist/],
  "parameters on a plain slot": [
    using('<Card title="a">{#slot:§footer(x: number)}{x}{/slot}</Card>'),
    /not assignable to type 'Html/,
  ],
  "a plain slot for a function": [
    using("<List items={users}>{#slot:§row}x{/slot}</List>", users),
    /'Html' is not assignable/,
  ],
  "a slot parameter with the wrong type": [
    using("<List items={users}>{#slot:§row(user: string)}{user}{/slot}</List>", users),
    /string/,
  ],
  "generic slot parameters": using(
    "<List items={users}>{#slot:row({ name }, index)}{name.length + index}{/slot}{#slot:first(...all)}{all[0].name}{/slot}</List>",
    users,
  ),
  "a wrong field of a slot parameter": [
    using("<List items={users}>{#slot:row(user)}{user.§age}{/slot}</List>", users),
    /'age' does not exist/,
  ],
  "a generic component inside another": using(
    "<List items={props.rows}>{#slot:row(row)}{row.id}{props.label(row)}{/slot}</List>",
    "interface Props<Row extends { id: number }> { rows: Row[]; label(row: Row): string }",
  ),
  "narrowing inside children and slots": using(
    "{#if props.user}<Card title={props.user.name}>{props.user.name}<List items={users}>{#slot:row(_user)}{props.user.name}{props.age.toFixed()}{/slot}</List></Card>{/if}",
    `interface Props { user?: { name: string }; age?: number }\n${users}\nif (props.age === undefined) return;`,
  ),
  "defaults that cover the rest": using('<Point x={1} label="a" .. /><Line .. to={1} /><ui.Pad .. />'),
  "undefined for a prop with a default": [
    using(
      '<Point x={props.x} y={undefined} unit={props.x ? "em" : undefined} §label={props.label} .. />',
      "interface Props { x?: number; label?: string }",
    ),
    /undefined/,
  ],
  "a prop that .. does not cover": [using("<§Point x={1} .. />\n<§Line .. />"), /missing .*'label'/, /'to'/],
  "defaults left out without ..": [using('<§Point x={1} y={1} label="a" />'), /missing .*'unit'/],
  ".. without defaults": [using('<Card title="a" §.. />'), /has no defaults/],
  "mistyped defaults": [
    component('interface Props { x: number }\nexport const defaults = { §x: "0" };'),
    /string.*number/,
  ],
  "classes, handlers and toggles": using(
    '<Button class={["a", { b: true }]} onclick="go()" :disabled={"yes".length} /><Button class="a" {...rest} />',
    'const rest = { class: "b" };',
  ),
  "a string for a handler prop": [using('<Button §onclick={"go()"} />'), /'string' is not assignable to type 'Raw/],
  "spread props": [
    using("<Card {...good} /><§Card {...bad} />", 'const good = { title: "a" }, bad = { title: 1 };'),
    /<Card>[^]*title/,
  ],
  "a component without Props": using('<Loose a="1" b={2}>c{#slot:d(e)}{e.f}{/slot}</Loose>'),
  "function components": using('<ui.Plain /><ui.Name name="a" /><ui.Later id={1} /><ui.Card title="a"></ui.Card>'),
  "a function component's props": [
    using('<§ui.Name /><ui.Later §id="1" />'),
    /<ui.Name> is missing .*'name'/,
    /string.*number/,
  ],
  "something that is no component": [using("<§Count />", "const Count = 1;"), /not a component/],
  "a component that may be undefined": [
    using("<§props.icon />", "interface Props { icon?: () => string }"),
    /undefined/,
  ],
  "dynamic tags": using(
    '<{tag} id="a">x</{tag}><{either} title="a" /><{both} title="a" name="b" />',
    'import Card from "./Card.tidos";\nimport { Name } from "./ui.ts";\nconst tag = `h${1}`;\nconst either = page.nonce ? "div" : Card;\nconst both = page.nonce ? Name : Card;',
  ),
  "a dynamic tag's props": [
    using("<{§tag} />", 'import Card from "./Card.tidos";\nconst tag = Card;'),
    /missing .*'title'/,
  ],
  "a component that does not exist": [component('import Gone from §"./Gone.tidos";', "<Gone />"), /Cannot find module/],
  "a recursive component": component(
    'import Self from "./Card.tidos";\nimport type { Props } from "./Line.tidos";',
    "<Self title={`${props.to}`} />",
  ),
  "right callers in.ts": caller(
    'page(Card, { title: "a" }, { lang: "nl" });\nview(Rule);\nview(Rule, {});\nawait viewAsync(Card, { title: "a", size: "small" });\nview(List, { items: [{ id: 1, name: "a" }], row: (item) => html`${item.name}` });\nimport { html } from "tidos";\npage(html`<p></p>`, { lang: "nl" });',
  ),
  "a generic wrapper in.ts": caller(
    'import type { Component } from "tidos";\nexport const render = <P>(component: Component<P>, props: P) => page(component, props);',
  ),
  "a missing prop in.ts": [
    caller("page(Card, §{});\nview(§Card);"),
    /^Property 'title' is missing/,
    /^Property 'title' is missing/,
  ],
  "an unknown prop in.ts": [
    caller('view(Card, { title: "a", §colour: 1 });\npage(Rule, { §wide: 1 });'),
    /'colour'/,
    /'wide'/,
  ],
  "a mistyped prop in.ts": [
    caller('page(Card, { §title: 1 });\nviewAsync(Card, { title: "a", §size: "huge" });'),
    /number.*string/,
    /"huge"/,
  ],
  "a mistyped slot in.ts": [caller('view(Card, { title: "a", §footer: "<b>" });'), /string.*Html/],
});

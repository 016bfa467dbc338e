import { component, testCases } from "./cases.ts";

const row = "{#snippet Row({ id }: { id: number })}<li>{id}</li>{/snippet}";
const orders = "declare function orders(): AsyncGenerator<{ id: number }>;";

testCases(
  {
    "List.tidos": component(
      'import type { Html } from "tidos";\ninterface Props<T> { items: T[]; row: (item: T) => Html }\nvoid props;',
    ),
    "Card.tidos": component("interface Props { title: string; wide?: boolean }\nvoid props;"),
    "Rows.tidos": component(
      "export { Row, Field };",
      `${row}{#snippet Field({ id = uniqueId() }: { id?: string })}<input {id} lang={page.lang} aria-label="a">{/snippet}`,
    ),
  },
  {
    "a snippet is a tag, before it is written": [`<Row id={1} /><Row §id="1" /><§Row />${row}`, /string/, /'id'/],
    "and a function": ["{cell(1)}{cell(§'1')}{#snippet cell(n: number)}{n}{/snippet}", /number/],
    "and a slot's prop": [
      component(
        'import List from "./List.tidos";',
        '<List items={[1]} row={cell} /><List items={["a"]} §row={text} />{#snippet cell(n: number)}{n}{/snippet}{#snippet text(s: string, more: 1)}{s}{more}{/snippet}',
      ),
      /not assignable/,
    ],
    "its content is checked": ["{#snippet cell(n: number)}{n.§length}{/snippet}{cell(1)}", /length/],
    "it may be generic, and use itself": [
      "<Each items={[1]} show={(n) => n.§length} />{#snippet Each<T>({ items, show }: { items: T[]; show: (item: T) => string })}{items.map(show)}<Each items={items.slice(1)} {show} />{/snippet}",
      /length/,
    ],
    "it is not visible outside its block": ["<p>{#snippet a()}{/snippet}{a()}</p>{§a()}", /Cannot find name 'a'/],
    "it sees what was narrowed, and a {const}": component(
      "interface Props { user?: { name: string } }\nconst { user } = props;\nif (!user) return;",
      "{const size = user.name.length}{name()}{#snippet name()}{user.name}{size.toFixed()}{/snippet}",
    ),
    "the frontmatter may use it": [
      component(
        "const cells = [cell];\ntype Cell = typeof cell;\nconst unit = 'kg', first: Cell = cells[0]!;",
        "{first(§'1')}{#snippet cell(n: number)}{n}{unit}{/snippet}",
      ),
      /number/,
    ],
    "an exported one has its types in another file": [
      component('import { Field, Row } from "./Rows.tidos";', '<Field /><Row id={1} /><Row §id="1" />'),
      /string/,
    ],
    "and in a route.ts": [
      'import { view } from "tidos";\nimport { Row } from "./Rows.tidos";\nview(Row, { id: 1 });\nview(Row, { §id: "1" });',
      /string/,
    ],
    "{#try} checks both parts": ["{#try}{§missing}{:catch error}{error.message}{§other}{/try}", /missing/, /other/],
    "{#for await} types its item and its index": [
      component(
        orders,
        "{#for await { id }, index in orders()}{id.toFixed(index)}{id.§length}{:pending}{§id}{:else}{:catch error}{error.message}{/for}",
      ),
      /length/,
      /Cannot find name 'id'/,
    ],
    "it awaits the items of a list, and keeps what was narrowed": component(
      "interface Props { user?: { name: string }; names: Promise<string>[]; any: any }",
      "{#if props.user}{#for await name in props.names}{name.length}{props.user.name}{/for}{/if}{#for await a in props.any}{a.b}{/for}",
    ),
    "it takes no promise": ["{#for await n in §Promise.resolve([1])}{n}{/for}", /AsyncIterable/],
    "uniqueId() gives a string": [component("const id = uniqueId();", "<p {id}>{id.§toFixed()}</p>"), /toFixed/],
    "a file may have a uniqueId of its own": component("const uniqueId = 1;", "{uniqueId.toFixed()}"),
    "ComponentProps gives the props of a component or a snippet": [
      component(
        `import type { ComponentProps } from "tidos";
import Card from "./Card.tidos";
import List from "./List.tidos";
import { Row } from "./Rows.tidos";
interface Props extends ComponentProps<typeof Card> { row: ComponentProps<typeof Row>; list: ComponentProps<typeof List> }`,
        "<Card {...props} /><Row {...props.row} />{props.list.items.length}{props.title.§toFixed()}{props.row.§name}",
      ),
      /toFixed/,
      /name/,
    ],
  },
);

import { component, testCases } from "./cases.ts";

const withProps = (members: string) =>
  component(`import type { Html } from "tidos";\ninterface Props { ${members} }\nvoid props;`);
const user = (tag: string, markup: string, more = "") =>
  component(
    `import ${tag} from "./${tag}.tidos";\ninterface Props { user?: { name: string }; kind: "a" | "b" }${more}`,
    markup,
  );

testCases(
  {
    "Optional.tidos": withProps("title?: string; footer?: Html; row?: (id: number) => Html"),
    "Required.tidos": withProps("footer: Html"),
    "List.tidos": component(
      'import type { Html } from "tidos";\ninterface Props<T> { items: T[]; row?: (item: T) => Html }\nvoid props;',
    ),
    "None.tidos": component(
      "// takes no props\nconst label = 'props';",
      '<p class="props">{[label].map((props) => props)}</p>',
    ),
  },
  {
    "an optional slot may be conditional, and sees what the condition narrowed": user(
      "Optional",
      "<Optional>{#if props.user}{#slot:footer}{props.user.name}{/slot}{#slot:row(id)}{id.toFixed()}{props.user.name}{/slot}{/if}</Optional>",
    ),
    "a required slot may not": [
      user("Required", "<§Required>{#if props.user}{#slot:footer}a{/slot}{/if}</Required>"),
      /needs the slot 'footer', which only some branches pass/,
    ],
    "nor may one arm lack it": [
      user("Required", '<§Required>{#match props.kind}{:case "a"}{#slot:footer}a{/slot}{:case "b"}{/match}</Required>'),
      /only some branches/,
    ],
    "unless every branch has it": user(
      "Required",
      '<Required>{#if props.user}{#slot:footer}a{/slot}{:else}{#match props.kind}{:case "a"}{#slot:footer}b{/slot}{:case "b"}{#slot:footer}c{/slot}{/match}{/if}</Required>',
    ),
    "or a spread stands in for it": user(
      "Required",
      '<Required {...{ footer: raw("a") }}>{#if props.user}{#slot:footer}a{/slot}{/if}</Required>',
      '\nimport { raw } from "tidos";',
    ),
    "an unknown slot is reported at its name": [
      user("Optional", "<Optional title=a>{#if props.user}{#slot:§foter}a{/slot}{/if}</Optional>"),
      /'foter'/,
    ],
    "also if every branch has it": [
      user(
        "Optional",
        "<Optional title=a>{#if props.user}{#slot:§foter}a{/slot}{:else}{#slot:§foter}a{/slot}{/if}</Optional>",
      ),
      /'foter'/,
      /'foter'/,
    ],
    "each branch's slot has to fit": [
      user(
        "Optional",
        "<Optional>{#if props.user}{#slot:row(id)}{id}{/slot}{:else}{#slot:§row}a{/slot}{/if}</Optional>",
      ),
      /not assignable/,
    ],
    "a generic component types a conditional slot's parameters": [
      user("List", "<List items={[1]}>{#if props.user}{#slot:row(item)}{item.§length}{/slot}{/if}</List>"),
      /'length' does not exist on type 'number'/,
    ],
    "content in a branch is children": [
      user("Optional", "<Optional>§{#if props.user}text{#slot:footer}a{/slot}{/if}</Optional>"),
      /'children'/,
    ],
    "the word props in a comment, a string or a parameter takes no props": [
      component('import None from "./None.tidos";', "<None §typo={1} />"),
      /'typo'/,
    ],
    "a type may depend on what the render declares": [
      component(
        "const rows = await Promise.resolve([{ id: 1 }]);\ntype Row = (typeof rows)[number];\nconst label = (row: Row) => row.§name;",
        "{rows.map(label)}",
      ),
      /'name' does not exist/,
    ],
    "{#for} over an async iterable": [
      component("async function* load() { yield 1; }", "{#for row in §load()}{row}{/for}"),
      /does not wait.*for await/,
    ],
  },
);

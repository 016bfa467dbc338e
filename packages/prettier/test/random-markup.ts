// Components in which whitespace of every kind stands beside nodes of every kind.
import fc from "fast-check";
import { viewAsync } from "#runtime";
import { load } from "../../compiler/test/render.ts";

const frontmatter = `---
const { a, b, list } = props;
const Wrap = (given: any) => ["[", given.children, "|", given.extra, "]"];
---
`;

/** Between them, these take each branch, and each loop runs never, once and twice. */
export const propSets = [
  { a: true, b: true, list: [1, 2] },
  { a: true, b: false, list: [] },
  { a: false, b: true, list: [1] },
  { a: false, b: false, list: [] },
  { a: false, b: false, list: [1, 2] },
];

const gap = fc.constantFrom("", "", "", " ", " ", "\n", "\n", "\n  ", "\n  ", "\n\n", " \n\t", "  ");
const test = fc.constantFrom("a", "b", "!a", "a&&b");
const attributes = fc.constantFrom("", "", " title='a rather  long title'", ' id=x lang="en" data-a={ String(a) }');
const leaf = fc.constantFrom(
  "one",
  "two three",
  "a few more words, which fill a line",
  "&amp;",
  "{{",
  "漢 字",
  "{list.length}",
  "{ String( a ) }",
  '@html{"<u>raw</u>"}',
  "{[list.length, list.length + 1].join('-')}",
  "<br>",
  "<input>",
  "<span></span>",
  "<span> </span>",
  "<Wrap />",
  "<textarea> a\n b</textarea>",
  "<!-- sent -->",
  "{/* not sent */}",
  "<script></script>",
  "{/* prettier-ignore */}<i>as  is</i>",
);

function joined(item: fc.Arbitrary<string>, maxLength = 3) {
  const list = fc.array(fc.tuple(item, gap), { maxLength });
  return fc.tuple(gap, list).map(([first, rest]) => first + rest.flat().join(""));
}

function fill(strings: TemplateStringsArray, ...values: fc.Arbitrary<string>[]) {
  return fc.tuple(...values).map((drawn) => String.raw({ raw: strings }, ...drawn));
}

function blocksAround(content: fc.Arbitrary<string>) {
  return [
    fill`{#if ${test}}${content}{/if}`,
    fill`{#if ${test}}${content}{:else if b}${content}{:else}${content}{/if}`,
    fill`{#for item in list}${content}{/for}`,
    fill`{#for item, index in list}${gap}{const twice = item*2}${content}{:else}${content}{/for}`,
    fill`{#match ${test}}${gap}{:case true}${content}{:case _}${content}{/match}`,
    fill`{#await a}${content}{:then value}${content}{/await}`,
    fill`{#for await item in list}${content}{:pending}${content}{:else}${content}{/for}`,
    fill`{#try}${content}{:catch}${content}{/try}`,
    fill`{#if b}${content}{part()}${gap}{#snippet part()}${content.filter((markup) => !markup.includes("{#fragment"))}{/snippet}${content}{/if}`,
    fill`<>${content}</>`,
    fill`{#fragment part}${content}{/fragment}`,
    fill`<Wrap>${content}</Wrap>`,
    fill`<Wrap>${content}{#if ${test}}${gap}{#slot:extra}${content}{/slot}${gap}{/if}${content}</Wrap>`,
    fill`<Wrap>${content}{#if ${test}}{#slot:extra}${leaf}{/slot}${content}{:else}${content}{/if}${gap}</Wrap>`,
    fill`<Wrap>${content}{#slot:extra}${content}{/slot}${content}</Wrap>`,
  ];
}

function phrasing(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const content = joined(phrasing(depth - 1));
  const elements = [fill`<b${attributes}>${content}</b>`, fill`<marquee>${content}</marquee>`];
  return fc.oneof(leaf, fc.oneof(...elements), fc.oneof(...blocksAround(content)));
}

function flow(depth: number): fc.Arbitrary<string> {
  const text = joined(phrasing(Math.max(0, depth - 1)));
  if (depth === 0) return fc.oneof(leaf, fill`<p>${text}</p>`);
  const content = joined(flow(depth - 1));
  const items = joined(
    fc.oneof(fill`<li>${text}</li>`, fill`<li>${text}`, fill`{#for item in list}${gap}<li>${text}{/for}`),
  );
  const elements = [
    fill`<div${attributes}>${content}</div>`,
    fill`<div hidden>${content}</div>`,
    fill`<span>${content}</span>`,
    fill`<pre>${text}</pre>`,
    fill`<ul>${items}</ul>`,
    fill`<table>${gap}<tr>${gap}<td>${text}<td>${text}</table>`,
    fill`<details open><summary>${text}</summary>${content}</details>`,
  ];
  return fc.oneof(phrasing(depth), fc.oneof(...elements), fc.oneof(...blocksAround(content)));
}

export const randomComponent = fc
  .oneof(...[1, 2, 3].map((depth) => joined(flow(depth))))
  .map((markup) => frontmatter + markup.replace(/(?<=#fragment part)/g, (_, offset) => offset));

/** The component's markup, for each of the sets of props. */
export async function renderAll(source: string) {
  const component = (await load(source)).default;
  return Promise.all(propSets.map((props) => viewAsync(component, props)));
}

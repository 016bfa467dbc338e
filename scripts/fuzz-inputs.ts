// Mutated fixtures. The same seed and index always give the same input.
import { behaviours, mistakes } from "../packages/compiler/test/fixtures.ts";

export interface Input {
  filename: string;
  source: string;
}

const styled = [
  '<p class="a">a</p><style>& { top: 0 } .a:is(b, [c="d"]) > :global(e)::before { content: "}" }</style>',
  "<style>@keyframes a { to { top: 0 } } p { animation: a 1s; &:hover { b { top: 0 } } @media print { gap: 0 } }</style>",
  '<style global media="print">@import url(a.css); @layer a { :root { --b: { c: d }; e: calc(1px + 2em) } }</style>',
  "<b /><style>@scope (a) to (b) { :has(+ c) { top: 0 } } @supports (gap: 0) { :not(a ~ b):nth-child(2n of c) {} }</style>",
];

const templates = [
  'html`<li class=${kind} title="a ${b} c" :open=${d} ...${rest}>${label}\\n{e}</li>`',
  "html`<${Card} title=${t} ..><head><title>${a}</title></head>${items.map((item) => html`<b>${item}</b>`)}</${Card}>`",
  "html`<table><tr><td>${await a}</table><style global>a { top: 0 }</style><textarea value=${b} />`",
].flatMap((template) => [
  { filename: "main.js", source: `import { html } from "tidos";\nexport const a = ${template};` },
  { filename: "main.tidos", source: `---\nimport { html } from "tidos";\nconst a = ${template};\n---\n{a}` },
]);

const exported = [
  "---\nexport { Row };\nconst cells = [cell];\n---\n<Row />{#snippet Row({ id = uniqueId() })}<b {id}>{page.lang}</b>{/snippet}{#snippet cell(a)}{cells}{/snippet}",
  '---\nexport const ui = { A };\n---\n{#snippet A()}{#try}<B />{:catch}{i18n("a")}{/try}{/snippet}{#snippet B(...a)}<head><title>{a}</title></head>{/snippet}',
];

const samples: Input[] = [
  ...[...behaviours, ...mistakes].flatMap(({ files }) =>
    Object.entries(files).flatMap(([filename, source]) => (filename.endsWith(".tidos") ? [{ filename, source }] : [])),
  ),
  ...Array.from({ length: 5 }, () => [
    ...[...styled, ...exported].map((source) => ({ filename: "main.tidos", source })),
    ...templates,
  ]).flat(),
];

const tokens = [
  ..."{}<>()[]\"'`/\\=:;,.&|?!*@#$-_ \n\t\r\0\u2028\ud800😀",
  ...`{{ }} \${ </ /> <> </> <!-- --> <![CDATA[ ]]> <? /* */ // => ... .. {#if {:else} {/if} {#for {/for} {#match {:case
  {/match} {const {#slot:a} {#slot:b(c)} {/slot} {#await {:then {:catch {/await} @html{
  {#try} {:catch} {/try} {:pending} {#snippet {/snippet} {#fragment {/fragment} uniqueId getContext <{a}> </{a}> {...a} <p> <td> <li>
  <table> <svg> <head> <html> <body> <pre> <title> <select> <style> </style> <script> <template> <Card> class= style= value=
  await yield async this super arguments eval return export import default let var enum type declare namespace abstract
  class function using as in of new __proto__ constructor props page i18n scopedCss("./a.css") html\` :global( @media url(`.split(
    /\s+/,
  ),
  "\n---\n",
];

/** `…` stands for what they wrap. */
const wrappers = [
  "{#if a}…{:else}…{/if}",
  "{#for a, b in a}…{/for}",
  "{#match a}{:case [a1] | { a1 } if b}…{:case _}{/match}",
  "{#await a}…{:then a}…{:catch { b }}{/await}",
  "{#for await a, { b = a } in a}…{:pending}…{:else}{:catch a}{/for}",
  "{#try}…{:catch [a]}…{/try}",
  "<A {a} />{const b = uniqueId()}{#snippet a<T>(a: T, ...c)}…{b}{/snippet}{#snippet A({ a = getContext(a) })}…{/snippet}",
  "<props.Box>{#if a}{#slot:a}{b(a)}{/slot}{/if}{#snippet b(props)}…{/snippet}</props.Box>",
  "{#fragment a}{c()}{/fragment}{#snippet c()}…{/snippet}",
  "{const a = a}…",
  "<props.Box {...a} class={b}>{const b = a}{#slot:row(a, b)}…{/slot}…</props.Box>",
  "<{a}>…</{a}>",
  "<table>…<tr><td>…</table>",
  "<template>…</template>",
  "<pre>…</pre>",
  "<svg>…</svg>",
  "…<style>& p, .a { top: 0 }</style>",
];

/** Gives whole numbers below a limit. */
function randomFrom(seed: number, index: number): (limit: number) => number {
  let state = Math.imul(seed, 0x632be5ab) ^ Math.imul(index, 0x2c1b3c6d);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit;
  };
}

export function inputAt(seed: number, index: number): Input {
  const below = randomFrom(seed, index);
  const pick = <Item>(items: Item[]): Item => items[below(items.length)]!;
  // Cutting between words leaves more inputs that get past the parser.
  const split = (text: string): string[] => text.match(/\w+|[^]/g) ?? [];
  const stretchOf = (pieces: string[]): string =>
    pieces
      .slice(below(pieces.length + 1))
      .slice(0, 1 + below(12))
      .join("");
  const sample = pick(samples);
  const pieces = split(sample.source);
  if (below(4) === 0) {
    // These edits mostly keep the syntax whole, and so reach the analysis and the generator.
    const words = pieces.filter((piece) => /^[a-z]/i.test(piece));
    const [from, to] = [pick(words), below(2) ? pick(words) : pick(tokens.filter((token) => /^\w+$/.test(token)))];
    const renamed = pieces.map((piece) => (piece === from && below(4) > 0 ? to : piece)).join("");
    const start = /^---\n[^]*?\n---\n/.exec(renamed)?.[0].length ?? 0;
    let markup = renamed.slice(start);
    for (let wraps = below(3); wraps > 0; wraps--) markup = pick(wrappers).split("…").join(markup);
    return { filename: sample.filename, source: renamed.slice(0, start) + markup };
  }
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(pieces.length + 1);
    const kind = below(20);
    if (kind < 4) pieces.splice(at, 1 + below(4));
    else if (kind < 9) pieces.splice(at, 0, pick(tokens) + pick(["", " "]));
    else if (kind < 13) pieces.splice(at, 1, pick(tokens));
    else if (kind < 16) pieces.splice(at, below(3), stretchOf(split(pick(samples).source)));
    else if (kind < 18) pieces.splice(at, 0, pick(samples).source.replace(/^---\n[^]*?\n---\n/, ""));
    else if (kind < 19) pieces.splice(at, 0, stretchOf(pieces).repeat(2 + below(40)));
    else pieces.length = at;
  }
  const asOther = sample.filename === "main.tidos" && below(12) === 0;
  return { filename: asOther ? pick(["main.xml.tidos", "main.txt.tidos"]) : sample.filename, source: pieces.join("") };
}

import { expect, test } from "vitest";
import { makeProject, runCommand } from "./project.ts";

const whole = `---
import Card from "./Card.tidos";
interface Props<T> { items: T[]; user?: { name: string } }
export const defaults = { items: [] };
const { items, user } = props;
---
<ul class={["é😀", { on: user }]} {...user}>
  {#for item, index in items}<li data-id="a">{index}{String(item)}</li>{:else}@html{\`<b>\${1}</b>\`}{/for}
</ul>
<Card title="a" data-x={user?.name} ..>{const n = 1}{#slot:row(a, [b])}{a}{b}{n}{/slot}text</Card>
{#match user}{:case { name: "a" | "b" } if items.length}{:case [_, ...rest]}{rest}{:case _}{/match}
{#await user}<{"i"} />{:then value}{value?.name}{:catch}{/await}
<style>ul { top: 0 }</style>`;

test("a file that is cut off, or has a part missing, is valid TypeScript with valid mappings", async () => {
  const characters = [...whole];
  const variants = characters.flatMap((_, index) => {
    if (index % 5 === 0) return [characters.slice(0, index)];
    return index % 5 === 2 ? [characters.toSpliced(index, 1 + (index % 7))] : [];
  });
  const files = Object.fromEntries(variants.map((variant, index) => [`${index}.tidos`, variant.join("")]));
  const { findings, output } = await runCommand(makeProject({ ...files, "Card.tidos": "---\nvoid props;\n---" }));
  expect(output).toContain(`Checked ${variants.length + 1} files`);
  // TypeScript numbers its syntax errors from 1000, and its complaints about a mapper from 18065.
  const faults = findings.filter(
    ({ code, message }) => /^TS(1[01]\d\d|180[6-9]\d|181\d\d)$/.test(code) || message.includes("$$"),
  );
  expect(faults).toEqual([]);
}, 300_000);

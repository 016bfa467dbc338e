import { join, relative } from "node:path";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";
import { compile } from "../../compiler/src/public.ts";

/** The runtime's files that leave code in the bundle of a server with this one component. */
async function filesIn(markup: string): Promise<string[]> {
  const sources = {
    entry: 'import { page } from "tidos"; import Home from "home"; export default () => page(Home).toResponse();',
    home: compile(markup, { filename: "Home.tidos" }).code,
  };
  const entries = { tidos: "index.ts", "tidos/internal": "internal.ts" };
  const plugin = {
    name: "sources",
    resolveId: (id: string) => (id in sources ? id : entries[id] && join(import.meta.dirname, entries[id])),
    load: (id: string) => sources[id],
  };
  const bundle = await rolldown({ input: "entry", plugins: [plugin], treeshake: { moduleSideEffects: false } });
  const [{ modules }] = (await bundle.generate({})).output;
  await bundle.close();
  const used = Object.entries(modules).filter(([, { renderedLength }]) => renderedLength > 0);
  return used.map(([file]) => relative(import.meta.dirname, file).replaceAll("\\", "/"));
}

const layout = '<html class="a"><head><title>{props.a}</title><meta name="a" content={props.a}></head></html>';

test.each([
  ["html/tokenizer.ts", `${layout}@html{props.a}`, layout],
  ["document/merge-heads.ts", layout, "<p>{props.a}</p>"],
  ["document/dependent-entries.ts", "<head><base></head>", layout],
  ["async/swap-program.generated.ts", "{#await props.a}{/await}", "{#try}{props.a}{:catch}{/try}"],
  ["async/stream.ts", "{#for await a in props.a}{/for}", "{#try}{props.a}{:catch}{/try}"],
  ["async/for-await-block.ts", "{#for await a in props.a}{/for}", "{#await props.a}{/await}"],
  ["async/block.ts", "{#try}{props.a}{:catch}{/try}", "<p>{props.a}</p>"],
  ["values/ids.ts", "{uniqueId()}", "{#await props.a}{/await}"],
])("only a bundle that needs %s has it", async (file, needing, notNeeding) => {
  expect(await filesIn(needing)).toContain(file);
  expect(await filesIn(notNeeding)).not.toContain(file);
});

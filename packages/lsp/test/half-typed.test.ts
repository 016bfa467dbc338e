import { expect, test } from "vitest";
import { useEditor } from "./project.ts";

const { editor } = useEditor();

const whole = `---
import Card from "./Card.tidos";
const { items } = props;
---
<ul class={["é😀", { on: items }]} {...items} style="top: 0">\r
  {#for item in items}<li class="a" {/* b */}>{item}</li>{:else}<!-- c --><>d</>{/for}
</ul>
{#snippet Row(a: string)}<{a}>e</{a}>{/snippet}{#try}<Card .. />{:catch}{/try}
<script type="module" lang="ts">export default () => {};</script>
<style lang="scss">.a { &-b { color: red } }</style>`;

const methods = `completion hover definition documentHighlight prepareRename linkedEditingRange codeAction
  documentSymbol foldingRange documentColor onTypeFormatting`.split(/\s+/);

const isOrdered = ({ start, end }) => (start.line - end.line || start.character - end.character) <= 0;
const rangesIn = (value) =>
  value && typeof value === "object" ? (value.start ? [value] : Object.values(value).flatMap(rangesIn)) : [];

test("each request is answered, with valid ranges, in a file that is cut off or has a part missing", async () => {
  const characters = [...whole];
  const step = Number(process.env.TIDOS_LSP_STEP ?? 7);
  for (let index = 0; index < characters.length; index += step) {
    const rest = index % 2 === 0 ? [] : characters.slice(index + 1 + (index % 5));
    const marked = [...characters.slice(0, index), "§", ...rest].join("");
    // A file that is not on disk has no TypeScript to wait for.
    const answers = await Promise.all(
      methods.map((method) => editor.ask(method, "untitled:1", marked, { context: { diagnostics: [] } })),
    ).catch((error) => expect.fail(`${error.message} in ${JSON.stringify(marked)}`));
    expect(
      rangesIn(answers).filter((range) => !isOrdered(range)),
      marked,
    ).toEqual([]);
  }
}, 300_000);

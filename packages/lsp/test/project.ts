import { afterAll, beforeAll, expect } from "vitest";
import { applyEdits, component, makeProject, startEditor, unmarked } from "./editor.ts";

export const card = component(
  'interface Props {\n  /** Shown on top. */\n  title: string;\n  size?: "small" | "large";\n}',
  "<h2>{props.title}</h2>",
);

/** A page with this markup, and with `more` at the end of its frontmatter. */
export const home = (markup, more = "") =>
  component(
    `import Card from "./Card.tidos";\nconst user = { name: "Ada", age: 36 };\nvoid [Card, user];${more}`,
    markup,
  );

/** As Windows saves it, with characters of two code units before the cursor and on the lines above it. */
export const awkward = (markup) => home(`<p>😀</p>\n😀𝒳 ${markup}`, " // 😀").replaceAll("\n", "\r\n");

/** One server for all the tests of a file. Its `tsconfig.json` names neither the mapper nor the components. */
export function useEditor(files = {}) {
  const editor = {};
  beforeAll(async () => {
    const compilerOptions = { strict: true, module: "preserve", skipLibCheck: true, types: ["tidos/env"] };
    const folder = makeProject({
      "tsconfig.json": `// Comments are allowed.\n${JSON.stringify({ compilerOptions, include: ["*.ts"] })}`,
      "Card.tidos": card,
      "Home.tidos": "",
      "ui/price-tag.tidos": "<b>new</b>",
      ...files,
    });
    Object.assign(editor, await startEditor(folder));
  });
  afterAll(async () => {
    expect(await editor.stop()).toBe(0);
    expect(editor.log).toEqual([]);
  });

  const ask = (method, marked, more) => editor.ask(method, "Home.tidos", marked, more);
  const item = async (marked, label) =>
    (await ask("completion", marked)).items.find((each) => each.label.replace("?", "") === label);
  return {
    editor,
    ask,
    item,
    labels: (marked) => editor.labels("Home.tidos", marked),
    /** The text after the editor has applied the completion with this label. */
    async complete(marked, label) {
      const { textEdit, additionalTextEdits = [] } = await editor.request(
        "completionItem/resolve",
        await item(marked, label),
      );
      return applyEdits(unmarked(marked), [textEdit, ...additionalTextEdits]);
    },
  };
}

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as tailwind from "prettier-plugin-tailwindcss";
import { describe, expect, onTestFinished, test } from "vitest";
import * as plugin from "../src/index.ts";
import { format } from "./format.ts";

function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), "tidos-format-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

describe("a file that Prettier has read as UTF-8", () => {
  function formatFile(bytes: Uint8Array) {
    const filepath = join(folderWith({ "main.tidos": bytes }), "main.tidos");
    return format(readFileSync(filepath, "utf8"), { filepath });
  }

  test.each([
    ["Latin-1", Buffer.from("<p>\n  café</p>", "latin1"), { line: 2, column: 6 }],
    ["UTF-16", Buffer.from("\ufeff<p>a</p>", "utf16le"), { line: 1 }],
  ])("is refused if it is %s", (_, bytes, start) =>
    expect(formatFile(bytes)).rejects.toMatchObject({ code: "bad-encoding", loc: { start } }),
  );

  test("may hold a real U+FFFD", async () => {
    expect(await formatFile(Buffer.from("<p  >\ufffd</p>"))).toBe("<p>\ufffd</p>\n");
  });
});

describe("beside Tailwind's plugin", () => {
  const plugins = [plugin, tailwind];

  test.each([
    ['<p class="p-4  card flex">a</p>', '<p class="card flex p-4">a</p>'],
    [
      '<Card class={["p-4 flex", a == "p-4 flex" && `p-1 m-1`]} />',
      '<Card class={["flex p-4", a == "p-4 flex" && `m-1 p-1`]} />',
    ],
    ['<p class={{ "p-4 flex": a }} title="p-4 flex"></p>', '<p class={{ "flex p-4": a }} title="p-4 flex"></p>'],
    ["<p class={`p-4 flex m-${a}`}></p>", "<p class={`p-4 flex m-${a}`}></p>"],
    ['<!-- prettier-ignore -->\n<p class="p-4 flex"></p>', '<!-- prettier-ignore -->\n<p class="p-4 flex"></p>'],
    ['<p {/* prettier-ignore */} class="p-4 flex"></p>', '<p {/* prettier-ignore */} class="p-4 flex"></p>'],
  ])("%j is sorted", async (source, expected) => {
    expect(await format(source, { plugins })).toBe(`${expected}\n`);
  });

  test("by its options, with paths from the folder of Prettier's config", async () => {
    const folder = folderWith({ ".prettierrc": "{}", "app.css": "@tailwind utilities; @utility card { top: 0 }" });
    const source = '---\nconst a = cx("card absolute");\n---\n<Card class="card absolute" data-on="card absolute" />\n';
    const options = {
      filepath: join(folder, "main.tidos"),
      tailwindStylesheet: "./app.css",
      tailwindAttributes: ["/^data-/"],
      tailwindFunctions: ["cx"],
    };
    expect(await format(source, { plugins, ...options })).toBe(source.replaceAll("card absolute", "absolute card"));
  });

  test("and only then", async () => {
    expect(await format('<p class="p-4 flex"></p>')).toBe('<p class="p-4 flex"></p>\n');
  });
});

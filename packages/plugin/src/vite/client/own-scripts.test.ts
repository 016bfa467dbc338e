import { join } from "node:path";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { analyzeFile } from "#compiler";
import { folderWith } from "../../../test/folder.ts";
import { OwnScripts } from "./own-scripts.ts";

async function start() {
  const scripts = new OwnScripts();
  const root = folderWith({});
  const server = { middlewareMode: true, ws: false, watch: null, preTransformRequests: false } as const;
  const vite = await createServer({ root, configFile: false, server, plugins: scripts.plugins() });
  onTestFinished(() => vite.close());
  const { client, ssr } = vite.environments;

  function add(filename, code) {
    const text = `---\nconst key = "SECRET";\n---\n<p>{key}</p><script type="module" lang="ts">${code}</script>`;
    const { source, assets } = analyzeFile(text, { filename });
    return scripts.add(ssr, source, assets[0].script);
  }
  return { root, add, client };
}

test("a script is served from memory, at its place in a file that is otherwise blank, and anew after an edit", async () => {
  const { root, add, client } = await start();
  const file = join(root, "Card.tidos");
  add(file, "alert(1 as number)");
  expect((await client.transformRequest("/Card.tidos.script0.js")).code).toContain('import "/Card.tidos.script0.ts"');
  const { code, map } = await client.transformRequest("/Card.tidos.script0.ts");
  expect(code).toContain("alert(1)");
  expect(map).toMatchObject({ sources: ["Card.tidos"], sourcesContent: [`\n\n\n${" ".repeat(44)}alert(1 as number)`] });

  add(file, "alert(2)");
  expect((await client.transformRequest("/Card.tidos.script0.ts")).code).toContain("alert(2)");
  await expect(client.transformRequest("/Card.tidos.script1.ts")).rejects.toThrow("Failed to load");
});

test("a component outside the root, or one that is no file, has a script too", async () => {
  const { root, add, client } = await start();
  const outside = add(join(folderWith({}), "Card.tidos"), "export default () => {};");
  expect((await client.transformRequest(`/@fs${outside}`)).code).toMatch(/mount\("tidos-\w+", call, "tidos-\w+"\)/);
  expect(add("\0Made.tidos", "")).toBe(join(root, "Made.tidos.script0.js"));
});

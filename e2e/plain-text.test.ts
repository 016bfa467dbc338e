import { expect, test } from "vitest";
import { createApp } from "./support/index.ts";

const server = `import { page } from "tidos";
import Home from "./Home.tidos";
import Note from "./Note.txt.tidos";
export default { fetch: ({ url }) => page(url.endsWith(".txt") ? Note : Home, { name: "<b>" }) };`;

test("under Vite, a text component is a page of its own, and text in another", async () => {
  const app = createApp({
    "vite.config.js": `import tidos from "tidos/vite";
      export default { plugins: [tidos({ server: "src/server.js", styles: "linked" })] };`,
    "src/server.js": server,
    "src/Note.txt.tidos": '<p id="a"><div id="a"> <img src="./missing.png"> {props.name}\n',
    "src/Home.tidos": '---\nimport Note from "./Note.txt.tidos";\n---\n<p><Note {...props} /></p>',
  });
  expect((await app.run("vite", "build")).output).not.toContain("Note.txt.tidos");
  for (const served of [await app.dev(), await app.preview()]) {
    const response = await fetch(`${served.url}/note.txt`);
    expect(response.headers.get("content-type")).toBe("text/plain; charset=utf-8");
    expect(await response.text()).toBe('<p id="a"><div id="a"> <img src="./missing.png"> <b>\n');
    expect(await (await fetch(served.url)).text()).toMatch(/<body><p>&lt;p id=[^<]*&lt;b&gt;\n<\/p><template tidos=/);
    expect(served.output()).not.toMatch(/Note\.txt\.tidos|duplicate/);
  }
});

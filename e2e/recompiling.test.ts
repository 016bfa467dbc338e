import { describe, expect, test } from "vitest";
import { createApp, eventually, fetchText } from "./support/index.ts";

const files = {
  "src/Card.tidos": "<p>Card</p>",
  "src/Other.tidos": "<p>Other</p>",
  "src/Registry.tidos": '---\nexport const names = [];\n---\n<p>{names.join("+")}</p>',
  "src/routes.js": "export const routes = [];",
  "src/home.js": `import { view } from "tidos";
    import Card from "./Card.tidos";
    import Other from "./Other.tidos";
    import Registry, { names } from "./Registry.tidos";
    import { routes } from "./routes.js";
    names.push("home");
    routes.push(() => view(Card) + view(Other) + view(Registry));`,
  "src/server.js": `import "./home.js";
    import { routes } from "./routes.js";
    export default { fetch: () => new Response(routes.map((route) => route()).join("|")) };`,
};

const config = (options: string, plugin = "") => `import tidos from "tidos/vite";
  const compiled = [];
  const counter = {
    name: "counter",
    transform: (_, id) => void compiled.push(id.split("/").at(-1)),
    configureServer: ({ middlewares }) => void middlewares.use("/compiled", (_, response) => response.end(compiled.join())),
  };
  export default { appType: "custom", plugins: [tidos(${options}), counter, ${plugin}] };`;

const ownMiddleware = `{
  name: "middleware",
  configureServer: (vite) => () => vite.middlewares.use(async (_, response) => {
    try {
      response.end(await (await vite.ssrLoadModule("/src/server.js")).default.fetch().text());
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  }),
}`;

/** Vite's watcher ignores a change to a file that it reported less than 50 ms ago. */
const letWatcherRest = () => new Promise((resolve) => setTimeout(resolve, 150));

async function start(viteConfig: string) {
  const app = createApp({ ...files, "vite.config.js": viteConfig });
  const { url } = await app.dev();
  expect(await fetchText(url)).toBe("<p>Card</p><p>Other</p><p>home</p>");
  return {
    app,
    text: () => eventually(() => fetchText(url)),
    fails: () => eventually(async () => (await fetch(url)).status).toBe(500),
    timesCompiled: async (name: string) =>
      (await fetchText(`${url}/compiled`)).split(",").filter((each) => each === name).length,
  };
}

describe.each([
  ["the server option", config('{ server: "src/server.js" }')],
  ["middleware mode", config("", ownMiddleware)],
])("with %s", (_, viteConfig) => {
  test("mending a mistake compiles no component that did not change", async () => {
    const { app, text, fails, timesCompiled } = await start(viteConfig);
    const mistakes: [string, string, string, () => unknown][] = [
      ["Card.tidos", "Card", "{Card", () => app.edit("src/Card.tidos", "{Card", "Card")],
      ["Card.tidos", "<p>", '---\nimport "./new.js";\n---\n<p>', () => app.write({ "src/new.js": "" })],
      ["home.js", "names.push", "names..push", () => app.edit("src/home.js", "..push", ".push")],
      ["home.js", "names.push", "naems.push", () => app.edit("src/home.js", "naems", "names")],
      ["home.js", "names.push", 'import "./late.js";\nnames.push', () => app.write({ "src/late.js": "" })],
    ];
    for (const [file, from, to, mend] of mistakes) {
      await letWatcherRest();
      app.edit(`src/${file}`, from, to);
      await fails();
      await letWatcherRest();
      mend();
      await text().toContain("<p>Card</p><p>Other</p>");
    }
    expect(await timesCompiled("Card.tidos")).toBeGreaterThan(1);
    expect(await timesCompiled("Other.tidos")).toBe(1);
  });
});

test("an edit restarts the server's own modules, so nothing is registered twice", async () => {
  const { app, text } = await start(config('{ server: "src/server.js" }'));
  app.edit("src/Card.tidos", "Card", "Edited");
  await text().toBe("<p>Edited</p><p>Other</p><p>home</p>");
  app.edit("src/home.js", '"home"', '"index"');
  await text().toBe("<p>Edited</p><p>Other</p><p>index</p>");
});

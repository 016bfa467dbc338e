import { expect, test } from "vitest";
import { createApp, fetchText } from "./support/index.ts";
import { expectCardPage } from "./support/main-job.ts";

test("the built server's fetch gives a Response, and keeps the rest of its module", async () => {
  const app = createApp("card").edit(
    "server.js",
    "export default {",
    "export const name = 'shop';\nexport default { port: 7,",
  );
  app.write({
    "use.js": `import server, { name } from "./dist/server.js";
      const response = await server.fetch(new Request("http://localhost/"));
      console.error(response instanceof Response, server.port, name);
      console.log(await response.text());`,
  });
  await app.run("vite", "build");
  const { stdout, output } = await app.run("use.js");
  expectCardPage(stdout);
  expect(output).toContain("true 7 shop");
});

test("the server gets real requests, and its answers arrive whole, in dev and in preview", async () => {
  const app = createApp("card").write({
    "server.js": `export default {
      async fetch(request) {
        if (request.url.endsWith("/nothing")) return;
        const headers = [["set-cookie", "a=1"], ["set-cookie", "b=2"], ["x-shop", "open"]];
        return new Response(new URL(request.url).search + (await new Request(request).text()), { status: 201, headers });
      },
    };`,
  });
  await app.run("vite", "build");
  const servers = [await app.dev(), await app.preview()];
  for (const { url } of servers) {
    const response = await fetch(`${url}/form?q=1`, { method: "POST", body: "é" });
    expect([response.status, response.headers.getSetCookie(), await response.text()]).toEqual([
      201,
      ["a=1", "b=2"],
      "?q=1é",
    ]);
    expect(response.headers.get("x-shop")).toBe("open");
    expect((await fetch(`${url}/nothing`)).status).toBe(500);
  }
  expect(await fetchText(`${servers[0].url}/nothing`)).toContain("must return a Response or a Page");
});

test("vite build --app builds the same", async () => {
  const app = createApp("card");
  await app.run("vite", "build", "--app");
  expect(app.list("dist")).toEqual(["server.js"]);
  expectCardPage(await fetchText((await app.preview()).url));
});

test("a server module that is not there is named", async () => {
  const app = createApp("card").edit("vite.config.js", "server.js", "src/main.js");
  expect((await app.attempt("vite", "build")).output).toContain('The option "server" of tidos() is "src/main.js"');
});

test("a page streams in dev and in preview", async () => {
  const app = createApp("card").write({
    "Home.tidos": `<p>${"Long enough to compress. ".repeat(100)}</p>{#await new Promise(() => {})}Loading{:then}Never{/await}`,
  });
  await app.run("vite", "build");
  for (const { url } of [await app.dev(), await app.preview()]) {
    const response = await fetch(url, { headers: { "accept-encoding": "gzip" } });
    expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
    let text = "";
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      if ((text += chunk).includes("Loading")) break;
    }
    expect(text).toContain("Loading");
  }
});

test("a page has the dev scripts for as long as a dev server runs in its process, restarts included", async () => {
  const app = createApp("card").write({
    "restart.js": `import { page } from "tidos";
      import tidos from "tidos/vite";
      import { createServer } from "vite";
      const isLive = () => String(page(() => "Text")).includes("/@vite/client");
      const states = [isLive()];
      const vite = await createServer({ configFile: false, plugins: [tidos()], server: { port: 0, host: "127.0.0.1" } });
      await vite.listen();
      states.push(isLive());
      await vite.restart();
      states.push(isLive());
      await vite.close();
      console.log(...states, isLive());`,
  });
  expect((await app.run("restart.js")).stdout).toContain("false true true false");
});

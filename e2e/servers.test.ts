import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { bodyOf, replay } from "../packages/runtime/test/replay.ts";
import { reader } from "../packages/runtime/test/streams.ts";
import { App, eventually, fetchText } from "./support/index.ts";
import { install } from "./support/install.ts";
import { start } from "./support/run.ts";

const manual = ["servers", "deployment"]
  .map((name) => readFileSync(new URL(`../docs/guides/${name}.md`, import.meta.url), "utf8"))
  .join("\n");
const blocks = [...manual.matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm)];
const files = Object.fromEntries(blocks.map(([, name, text]) => [name, text]));

const packages = {
  "@hono/node-server": "2",
  compression: "1",
  fastify: "5",
  workerd: "1.20261211.1",
  bun: "1.5",
  deno: "2.9",
};
const frameworks = { Hono: "hono", Express: "express", Fastify: "fastify", "node:http": "http" };

/** What each platform's command in the manual needs to listen on a free loopback port, and to say which. */
const platforms = {
  Node: ["--host", "127.0.0.1", "--port", "0"],
  workerd: ["--socket-addr", "http=127.0.0.1:0", "--control-fd", "1"],
  Bun: [],
  Deno: ["--host", "127.0.0.1", "--port", "0"],
};

let app;
const urls = {};
const running = [];

async function serve(name, command, parameters) {
  const env = { PORT: "0", NODE_ENV: "production", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const child = await start(command, parameters, { cwd: app.root, env }, /(?:127\.0\.0\.1:|"port":)([1-9]\d+)\D/);
  running.push(child);
  urls[name] = `http://127.0.0.1:${child.match[1]}`;
}

beforeAll(async () => {
  app = new App("servers").write(files).write({ "public/robots.txt": "robots" });
  await install(app.root, packages);
  await app.run("vite", "build");
  for (const name of Object.keys(platforms)) {
    const [, line] = new RegExp(`^\\| ${name} \\| \`(.*)\` \\|$`, "m").exec(manual);
    const [command, verb, ...rest] = line.split(" ");
    const folder = join(command === "srvx" ? inject("installed") : app.root, "node_modules/.bin");
    await serve(name, join(folder, command), [verb, ...platforms[name], ...rest]);
  }
  app.write({ "plain.config.js": 'import tidos from "tidos/vite";\nexport default { plugins: [tidos()] };' });
  for (const [name, file] of Object.entries(frameworks)) {
    await app.run("vite", "build", "--config", "plain.config.js", "--ssr", `src/${file}.js`, "--outDir", file);
    await serve(name, process.execPath, ["--import", "./announce.js", `${file}/${file}.js`]);
  }
});

afterAll(async () => {
  await Promise.all(running.map((child) => child.stop()));
  await app?.close();
});

const book = (name, id) => `${urls[name]}/books/${id}`;
const saw = (name, event) => eventually(async () => fetchText(book(name, `saw-${event}`))).toContain("Yes");

/** Lets the block go only when the shell has arrived, so a server that buffers would hang here. */
async function streamed(name, id) {
  const response = await fetch(book(name, id));
  expect([response.status, response.headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"]);
  const body = reader(response);
  await body.until("Loading…");
  await fetchText(book(name, `release-${id}`));
  return body.rest();
}

describe.each([...Object.keys(frameworks), ...Object.keys(platforms)])("%s", (name) => {
  test("streams a block after the shell", async () => {
    const review = "A classic, `${é}` &lt;/script&gt; ".repeat(5000);
    const body = bodyOf(replay(await streamed(name, "dune")));
    expect(body.replace(/>\s+</g, "><").trim()).toBe(`<h1>Dune &amp; &lt;Düne&gt; 😀</h1><p>${review}</p>`);
  });

  test("sends the status that a component sets", async () => {
    const response = await fetch(book(name, "missing"));
    expect([response.status, bodyOf(await response.text()).trim()]).toEqual([404, "<h1>No such book</h1>"]);
  });

  test("answers an early failure with 500, and ends the document after a late one", async () => {
    const response = await fetch(book(name, "broken"));
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain("secret");
    expect(replay(await streamed(name, "unreviewed"))).toMatch(/<\/h1>\s*<\/body><\/html>$/);
  });

  // workerd notices that a client has left only when it next writes.
  const inSilence = [
    ["before the first byte", "stuck"],
    ["while a block is pending", "abandoned"],
  ];
  const moments = [["while blocks keep coming", "ticking"], ...(name === "workerd" ? [] : inSilence)];
  test.each(moments)("stops the work when the client leaves %s", async (_, id) => {
    const request = get(book(name, id), { agent: false }).on("error", () => {});
    if (id !== "stuck") await once(request, "response");
    await saw(name, `waiting-${id}`);
    request.destroy();
    await saw(name, `stopped-${id}`);
  });
});

test("one bundle, which imports nothing, sends the same bytes on every platform", async () => {
  expect(app.read("dist/server.js")).not.toMatch(/^import\b|\bnode:/m);
  const [first, ...others] = await Promise.all(Object.keys(platforms).map((name) => streamed(name, "same")));
  expect(others.map((other) => other === first)).toEqual([true, true, true]);
});

test.each(["Node", "Express"])("%s serves the browser's files", async (name) => {
  expect(await fetchText(`${urls[name]}/robots.txt`)).toBe("robots");
});

test.each(["dev", "preview"])("vite %s streams too, and stops the work when the client leaves", async (mode) => {
  urls[mode] = (await app[mode]()).url;
  expect(bodyOf(replay(await streamed(mode, "dune")))).toContain("A classic");
  const request = get(book(mode, "abandoned"), { agent: false }).on("error", () => {});
  await once(request, "response");
  request.destroy();
  await saw(mode, "stopped-abandoned");
});

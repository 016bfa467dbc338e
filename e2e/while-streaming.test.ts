// Libraries in a page whose last block is still pending, and `start()` on a page that does not stream.
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";
import { describe, expect, test } from "vitest";
import { page } from "#runtime";
import { send } from "#runtime/node";
import { load } from "../packages/compiler/test/render.ts";
import { listen } from "../packages/runtime/test/loopback.ts";
import { gate } from "../packages/runtime/test/streams.ts";
import { blocksOf, filesOf, read } from "../test/manual/pages.ts";
import { eventually, styleOf, useBrowser } from "./support/index.ts";

const open = useBrowser();
const recipes = filesOf(blocksOf(read("docs/guides/partial-updates.md")));
const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(source: string, htmx = "htmx4") {
  const entry = pathOf("entry.js");
  const alias = {
    "htmx.org": pathOf(`../node_modules/${htmx}/dist/htmx.esm.js`),
    "tidos/htmx": pathOf("../packages/runtime/src/htmx.ts"),
  };
  const virtual = {
    name: "entry",
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? source : null),
  };
  const build = await rolldown({ input: entry, resolve: { alias }, plugins: [virtual], logLevel: "silent" });
  return (await build.generate({ format: "esm" })).output[0].code;
}

/** Serves a page whose props `early` and `late` are pending. Any other path answers with its own name. */
async function serve(markup: string, script: string | Promise<string>) {
  const { default: Home } = await load(markup);
  const [early, late, stuck] = [gate(), gate(), gate()];
  const requests: string[] = [];
  const url = await listen(async (request, response) => {
    const path = request.url!;
    if (path === "/") return send(response, page(Home, { early: early.promise, late: late.promise }, { request }));
    if (path === "/app.js") return void response.setHeader("content-type", "text/javascript").end(await script);
    if (path !== "/favicon.ico") requests.push(path + (request.headers["x-token"] ?? ""));
    if (path === "/stuck") await stuck.promise;
    const [frame, answer] = [request.headers["turbo-frame"], `<p>Got ${path}</p>`];
    response.setHeader("content-type", "text/html");
    response.end(frame ? `<turbo-frame id="${frame}">${answer}</turbo-frame>` : answer);
  });
  const tab = await open("about:blank");
  await tab.goto(url, { waitUntil: "commit" });
  const state = () => tab.evaluate(() => document.readyState);
  return { tab, url, early, late, requests, state };
}

const scriptTag = '<script type="module" async src="/app.js"></script>';
const config = '<meta name="htmx-config" content={{ defaultSwapStyle: "outerHTML", defaultSwap: "outerHTML" }}>';
const streamed = (control: (name: string) => string, head = "") => `<head>${scriptTag}${head}</head>
${control("shell")}
<div>{#await props.early}Loading{:then}${control("early")}{/await}</div>
{#await props.late}Loading{:then}${control("late")}{/await}`;

describe.each(["htmx2", "htmx4"])("%s with start()", (library) => {
  const [requestEvent, headers] =
    library === "htmx2"
      ? ["htmx:configRequest", "detail.headers"]
      : ["htmx:config:request", "detail.ctx.request.headers"];
  const script = bundle(
    `${recipes["src/app.ts"]}
htmx.on(document, "${requestEvent}", ({ detail }) => { ${headers}["x-token"] = "!" });
window.hasRun = true;`,
    library,
  );
  const button = (name: string) =>
    `<button id="${name}" hx-get="/${name}">Go</button><i hx-get="/${name}-load" hx-trigger="load"></i>`;

  async function expectToWork(tab, name: string) {
    await tab.getByText(`Got /${name}-load`).waitFor();
    await tab.click(`#${name}`);
    await tab.getByText(`Got /${name}`, { exact: true }).waitFor();
    // The <meta> has made outerHTML the default.
    expect(await tab.locator(`#${name}`).count()).toBe(0);
  }

  test.each(["before", "after"])("works in the shell and in a block, loaded %s that block", async (when) => {
    const held = gate<string>();
    const markup = `${streamed(button, config)}<b class="htmx-indicator">Busy</b>`;
    const { tab, early, late, requests, state } = await serve(markup, held.promise);
    if (when === "after") {
      await tab.locator("#shell").waitFor();
      early.open();
      await tab.locator("#early").waitFor();
    }
    held.open(await script);
    await expectToWork(tab, "shell");
    early.open();
    await expectToWork(tab, "early");
    expect([await state(), await styleOf(tab, "b", "opacity")]).toEqual(["loading", "0"]);
    late.open();
    await tab.waitForLoadState();
    await expectToWork(tab, "late");
    const expected = ["shell", "early", "late"].flatMap((name) => [`/${name}!`, `/${name}-load!`]);
    expect([requests.sort(), tab.problems]).toEqual([expected.sort(), []]);
  });

  test("waits for the rest of a shell that arrives in pieces", async () => {
    const { default: Home } = await load(
      `<head>${scriptTag}</head><i hx-get="/load" hx-trigger="load" hx-target="#far"></i><hr><p id="far"></p>{#await props.late}…{/await}`,
    );
    const body = (await page(Home, { late: gate().promise }).toResponse()).body!.getReader();
    const [first, second] = new TextDecoder().decode((await body.read()).value).split("<hr>");
    const rest = gate();
    const url = await listen(async ({ url }, response) => {
      response.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
      if (url !== "/") return void response.end(url === "/app.js" ? await script : "Arrived");
      response.write(first);
      await rest.promise;
      response.write(second);
    });
    const tab = await open("about:blank");
    await tab.goto(url, { waitUntil: "commit" });
    await eventually(() => tab.evaluate("window.hasRun")).toBe(true);
    rest.open();
    await eventually(() => tab.textContent("#far")).toBe("Arrived");
    expect(tab.problems).toEqual([]);
  });

  test("Back to a page that was left while it streamed shows its blocks", async () => {
    const markup = `${streamed((name) => `<p id="${name}">Here</p>`)}<a href="/next" hx-boost="true">Next</a><i hx-get="/load" hx-trigger="load"></i>`;
    const { tab, early, late } = await serve(markup, script);
    await tab.getByText("Got /load").waitFor();
    await tab.click("a", { noWaitAfter: true });
    await tab.getByText("Got /next").waitFor();
    early.open();
    late.open();
    await eventually(() => tab.evaluate("document.readyState")).toBe("complete");
    await tab.evaluate("history.back()");
    await tab.locator("#late").waitFor();
  });

  const timings = {
    "before DOMContentLoaded": '<script type="module" src="/app.js"></script>',
    "between DOMContentLoaded and load": scriptTag,
    "after load": '<script>onload = () => import("/app.js")</script>',
  };
  test.each(Object.entries(timings))("starts on an ordinary page, loaded %s", async (when, tag) => {
    const held = gate<string>();
    const markup = `<head>${tag}${config}
<script>window.count = 0; document.addEventListener("DOMContentLoaded", () => count++)</script></head>
${button("shell")}<b class="htmx-indicator">Busy</b><a href="/next" hx-boost="true" hx-swap="innerHTML">Next</a>
<div id="sync"><u hx-get="/stuck" hx-sync="#sync:replace">Slow</u><s hx-get="/quick" hx-sync="#sync:replace">Quick</s></div>`;
    const { tab, requests } = await serve(markup, held.promise);
    if (tag === scriptTag) await eventually(() => tab.evaluate("window.count")).toBe(1);
    held.open(await script);
    await expectToWork(tab, "shell");
    // In a page that has loaded, htmx 2 starts as it is imported, and so before any listener is added.
    const first = library === "htmx2" && when === "after load" ? "/shell-load" : "/shell-load!";
    expect([requests, await styleOf(tab, "b", "opacity")]).toEqual([[first, "/shell!"], "0"]);

    await Promise.all([tab.waitForRequest(/stuck/), tab.click("u")]);
    await Promise.all([tab.waitForEvent("requestfailed"), tab.click("s")]);
    await tab.getByText("Got /quick").waitFor();

    await tab.evaluate("window.isSameDocument = true");
    await tab.click("a");
    await tab.getByText("Got /next").waitFor();
    await tab.evaluate('addEventListener("htmx:beforeHistorySave", () => document.body.append("Saved"), true)');
    await tab.goBack();
    // htmx 2 restores a snapshot, and htmx 4 asks the server.
    await tab.getByText(library === "htmx2" ? "Got /quick" : "Quick").waitFor();
    await tab.goForward();
    await tab.getByText("Got /next").waitFor();
    expect((await tab.textContent("body"))!.includes("Saved")).toBe(library === "htmx2");
    expect(await tab.evaluate("[window.isSameDocument, count]")).toEqual([true, 1]);
  });
});

test("Alpine works in the shell and in a block while another is pending", async () => {
  const counter = (name: string) => `<button id="${name}" x-data="{ n: 0 }" x-on:click="n++" x-text="n"></button>`;
  const { tab, early, late, state } = await serve(streamed(counter), bundle(recipes["src/alpine.ts"]));
  for (const [name, block] of Object.entries({ shell: undefined, early, late })) {
    expect(await state()).toBe("loading");
    block?.open();
    await tab.locator(`#${name}`, { hasText: "0" }).click();
    await eventually(() => tab.textContent(`#${name}`)).toBe("1");
  }
});

test("Turbo works in the shell and in a block while another is pending", async () => {
  const frame = (name: string) => `<turbo-frame id="${name}"><a href="/${name}">Go</a></turbo-frame>`;
  const { tab, early, state } = await serve(streamed(frame), bundle(recipes["src/turbo.ts"]));
  await eventually(() => tab.evaluate('"Turbo" in window')).toBe(true);
  for (const name of ["shell", "early"]) {
    await tab.click(`#${name} a`, { noWaitAfter: true });
    await tab.getByText(`Got /${name}`).waitFor();
    early.open();
  }
  expect(await state()).toBe("loading");
});

test("tidos:block bubbles from the parent of each late block, once that is in place", async () => {
  const { tab, early, late } = await serve(
    streamed((name) => `<b>${name}</b>`),
    `window.seen = [];
document.addEventListener("tidos:block", ({ target }) => seen.push(target.localName + " " + target.lastElementChild.textContent));`,
  );
  await eventually(() => tab.evaluate("window.seen")).toEqual([]);
  early.open();
  await eventually(() => tab.evaluate("seen")).toEqual(["div early"]);
  late.open();
  await eventually(() => tab.evaluate("seen")).toEqual(["div early", "body late"]);
});

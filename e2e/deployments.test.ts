// A tab that stays open while the app is deployed anew.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type BuildServer, libraries, serveBuilds } from "./support/deployments.ts";
import { type App, eventually, useBrowser } from "./support/index.ts";
import { scriptsRun } from "./support/linked.ts";
import { arrivalAt, click, createNavigationApp, goBack, markDocument, valuesOf, visit } from "./support/navigation.ts";

const open = useBrowser();
let app: App;
let server: BuildServer;

beforeAll(async () => {
  app = createNavigationApp();
  await app.run("vite", "build", "--outDir", "dist-1");
  for (const name of app.list("src")) {
    const source = app.read(`src/${name}`);
    app.write({ [`src/${name}`]: source.replace("--removed: v1;", "").replaceAll("v1", "v2") });
  }
  // This block leaves the shared stylesheet.
  app.edit("src/Home.tidos", "</style>", "body { order: 1; }</style>");
  await app.run("vite", "build", "--outDir", "dist-2");
  server = await serveBuilds(app);
});
afterAll(() => Promise.all([server?.close(), app?.close()]));

/** Opens a page of the first build, and then deploys the second. */
async function openAndDeploy(library: string, name = "Home") {
  Object.assign(server, { choose: () => 1, isMissing: () => false });
  const tab = await open(`${server.url}/${library}/page/${name}`);
  const isSameDocument = await markDocument(tab);
  Object.assign(server, { choose: () => 2, requests: [] });
  const look = (selector: string) => valuesOf(tab, selector, "shop", "home", "card", "utility", "removed");
  return { tab, look, isSameDocument };
}

const newHome = { shop: "v2", home: "v2", utility: "v2" };

describe.each(libraries)("under %s", (library) => {
  test("the next link shows the new build, and runs its scripts", async () => {
    const { tab, look } = await openAndDeploy(library, "Sale");
    await click(tab, "Home");
    await eventually(() => scriptsRun(tab).catch(() => [])).toEqual(["shop v2"]);
    expect(await look("h1")).toEqual(newHome);
  });

  test("a partial swap is styled by the new build, and what was typed stays until the next link", async () => {
    const { tab, look, isSameDocument } = await openAndDeploy(library);
    await tab.fill("#typed", "Half a sentence");
    await click(tab, "Card");
    await eventually(() => look("article")).toEqual({ shop: "v2", card: "v2", utility: "v2" });
    await eventually(() => look("h1")).toEqual(newHome);
    expect([await tab.inputValue("#typed"), await isSameDocument()]).toEqual(["Half a sentence", true]);
    // No script runs in two versions.
    expect(await scriptsRun(tab)).toEqual(["shop v1", expect.stringMatching(/^card/)]);
    await click(tab, "Sale");
    await eventually(() => scriptsRun(tab).catch(() => [])).toEqual(["shop v2"]);
  });

  const posts = [
    ["submit", "Try again"],
    ["redirect", "Your key is 42"],
    ...(library.startsWith("htmx") ? [["posting-link", "Your key is 42"]] : []),
  ];
  test.each(posts)("the answer to a POST is styled by the new build, and stays: %s", async (id, message) => {
    const { tab, look, isSameDocument } = await openAndDeploy(library);
    await click(tab, id);
    await eventually(() => look("h1")).toEqual(newHome);
    await eventually(() => tab.textContent("#message")).toBe(message);
    expect(await isSameDocument()).toBe(true);
    expect(await scriptsRun(tab)).toEqual(["shop v1"]);
  });

  test("builds that answer in turn cause at most one full load for each link", async () => {
    const { tab, look } = await openAndDeploy(library);
    await tab.addInitScript('addEventListener("beforeunload", () => (window.isLeaving = true))');
    server.choose = () => 3 - server.answered;
    const names = ["Sale", "Composed", "Home"];
    for (const name of names) await visit(tab, name);
    for (let swap = 0; swap < 3; swap++) {
      await Promise.all([tab.waitForResponse(/part\/Card/), click(tab, "Card")]);
      const version = `v${server.answered}`;
      await eventually(() => look("article")).toMatchObject({ card: version, shop: version, utility: version });
      await arrivalAt(tab, "Home");
    }
    expect((await scriptsRun(tab)).map((each) => each.split(" ")[0])).toEqual(["shop", "card"]);
    const paths = [...names.flatMap((name) => [`page/${name}`, `page/${name}`]), ...Array(3).fill("part/Card")];
    expect(server.requests).toEqual(paths.map((path) => `GET /${library}/${path}`));
  });
});

test("Back to a page of the old build loads it anew, also if htmx hears of that before the loader", async () => {
  const { tab, look } = await openAndDeploy("htmx2");
  await tab.route(/loader-/, async (route) => {
    await eventually(() => tab.evaluate("Boolean(window.onpopstate)").catch(() => false)).toBe(true);
    await route.continue();
  });
  await click(tab, "Sale");
  await eventually(() => scriptsRun(tab).catch(() => [])).toEqual(["shop v2"]);
  await arrivalAt(tab, "Sale");
  const isSameDocument = await markDocument(tab);
  await goBack(tab, "Home");
  await eventually(() => look("h1")).toEqual(newHome);
  expect(await isSameDocument()).toBe(false);
});

test("a component whose old script is gone gets the new one", async () => {
  const { tab } = await openAndDeploy("htmx4");
  const [oldScript] = app.list("dist-1/client/assets").filter((name) => name.startsWith("card-"));
  server.isMissing = (path) => path.endsWith(oldScript);
  await click(tab, "Card");
  await eventually(() => scriptsRun(tab)).toEqual(["shop v1", "card v2"]);
});

test("a response names its build beside the app's own timings", async () => {
  const timing = async (version: number) =>
    (await fetch(`${server.url}/fetch/part/Card?version=${version}`)).headers.get("server-timing");
  expect(await timing(1)).toMatch(/^db;dur=5, tidos;desc=\d{15}$/);
  expect(await timing(2)).not.toBe(await timing(1));
});

test("only the app's own requests tell of a deployment", async () => {
  const timing = (await fetch(`${server.url}/fetch/part/Card?version=2`)).headers.get("server-timing")!;
  const headers = { "server-timing": timing, "timing-allow-origin": "*", "access-control-allow-origin": "*" };
  const other = createServer((_, response) => response.writeHead(200, headers).end());
  await once(other.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void other.close().closeAllConnections());
  const otherUrl = `http://127.0.0.1:${(other.address() as AddressInfo).port}`;

  const { tab, look } = await openAndDeploy("fetch");
  const requests: string[] = [];
  tab.on("request", (request) => requests.push(request.url()));
  await tab.evaluate(async (url) => {
    for (const source of [`${url}/image`, "../part/Card"]) new Image().src = source;
    await (await fetch(`${url}/data`)).text();
  }, otherUrl);
  const named = () =>
    tab.evaluate(
      'performance.getEntries().filter((each) => each.entryType === "resource" && each.serverTiming.length).length',
    );
  await eventually(named).toBe(3);
  // An observer that is added later is called later.
  await tab.evaluate(
    'new Promise((resolve) => new PerformanceObserver(() => resolve()).observe({ type: "resource", buffered: true }))',
  );
  expect(requests.filter((url) => url.includes("update"))).toEqual([]);
  await tab.evaluate("fetch('../part/Card').then((response) => response.text())");
  await eventually(() => look("h1")).toEqual(newHome);
});

test.each(["update-", "styles-"])(
  "while the new build's %s file is missing, the page keeps its styles",
  async (name) => {
    const { tab, look } = await openAndDeploy("htmx4");
    server.isMissing = (path) => path.includes(name);
    await Promise.all([tab.waitForResponse((response) => response.url().includes(name)), click(tab, "Card")]);
    await eventually(() => tab.problems).toContainEqual(expect.stringContaining("404"));
    await tab.evaluate("document.body.classList.add('changed')");
    await eventually(() => look("article")).toMatchObject({ card: "v1" });
    server.isMissing = () => false;
    await click(tab, "Sale");
    await eventually(() => scriptsRun(tab).catch(() => [])).toEqual(["shop v2"]);
  },
);

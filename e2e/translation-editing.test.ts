import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { createApp, eventually, fetchText, useBrowser } from "./support/index.ts";

const open = useBrowser();
const textOf = (tab, selector) => eventually(() => tab.locator(selector).first().innerText());

test("editing, adding and removing an .ftl file reloads the open page", async () => {
  const app = createApp("translated");
  const server = await app.dev();
  const tab = await open(server.url, { locale: "nl" });
  await textOf(tab, "h1").toBe("Hello, Ada!");
  await eventually(server.output).toContain('de does not define the term "-brand"');

  app.edit("translations/en-us/main.ftl", "Hello", "Hi");
  await textOf(tab, "h1").toBe("Hi, Ada!");
  app.write({ "translations/nl/main.ftl": "hello = Hoi, { $name }!" });
  await textOf(tab, "h1").toBe("Hoi, Ada!");
  app.write({ "translations/nl/login.ftl": "login = Inloggen" });
  await textOf(tab, "a").toBe("Inloggen");
  app.remove("translations/nl");
  await textOf(tab, "h1").toBe("Hi, Ada!");
  expect(tab.problems).toEqual([]);
});

test("a mistake shows in the overlay at its line, and the page recovers", async () => {
  const app = createApp("translated");
  const tab = await open((await app.dev()).url, { locale: "de" });
  await textOf(tab, "a").toBe("Anmelden");

  app.edit("translations/de/main.ftl", "Anmelden", "{ Anmelden");
  await textOf(tab, "vite-error-overlay .file").toMatch(/main\.ftl:3:/);
  app.edit("translations/de/main.ftl", "{ Anmelden", "Einloggen");
  await textOf(tab, "a").toBe("Einloggen");

  app.edit("translations/en-us/main.ftl", "hello", "hi");
  await textOf(tab, "vite-error-overlay .file").toMatch(/Home\.tidos:4:/);
  app.write({ "translations/en-us/more.ftl": "hello = Hello, { $name }!" });
  await eventually(() => tab.locator("vite-error-overlay").count()).toBe(0);
  await textOf(tab, "h1").toBe("Hallo, Ada!");
});

test("the folder may lie outside the root, and the site under a base", async () => {
  const outside = createApp({
    "en-US/main.ftl": "hello = A { $name }\nlogin = B\n .title = C",
    "de/main.ftl": "login = D",
  });
  const app = createApp("translated")
    .edit("vite.config.js", "i18n: {}", `i18n: { dir: ${JSON.stringify(outside.root)}, isolate: true }`)
    .edit("vite.config.js", "plugins", 'base: "/shop/", plugins');
  const { url } = await app.dev();
  expect(await fetchText(`${url}/shop/de/`)).toMatch(/<h1>A \u2068Ada\u2069<\/h1>\s*<a .*>D<\/a>/);
  outside.write({ "de/more.ftl": "hello = E { $name }" });
  await eventually(() => fetchText(`${url}/shop/de/`)).toContain("<h1>E ");
});

test.each([
  { command: ["rollup", "--config", "--watch"], ready: /created rolled/, bundle: "rolled/report.js" },
  { command: ["vite", "build", "--ssr", "src/report.js", "--watch"], ready: /built in/, bundle: "dist/report.js" },
])("$command.0 in watch mode follows the messages", async ({ command, ready, bundle }) => {
  const app = createApp("translated");
  const watcher = await app.start(ready, ...command);
  const printed = () => eventually(async () => (await app.attempt(bundle)).stdout);
  // One save may start two builds. A person's next save comes after both, and so does this test's.
  const untilIdle = () =>
    eventually(async () => {
      const before = watcher.output();
      await setTimeout(500);
      return watcher.output() === before && ready.test(before.trim().split("\n").slice(-3).join("\n"));
    }).toBe(true);
  await printed().toContain("Servus");
  await untilIdle();
  app.edit("translations/de-AT/main.ftl", "Servus", "Griaß di");
  await printed().toContain("Griaß di");
  await untilIdle();
  app.write({ "translations/nl/main.ftl": "login = Inloggen" });
  await printed().toContain('"nl"');
  app.edit("translations/en-us/main.ftl", "hello", "hi");
  await eventually(watcher.output).toContain('no message "hello"');
});

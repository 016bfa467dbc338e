import { existsSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type App, eventually, useBrowser } from "./support/index.ts";
import { accessibilityFaults, copyPlayground } from "./support/playground.ts";

const open = useBrowser();
let app: App;
let url: string;

// Every connection in a test is from loopback, so a header says what address the socket should report.
const withPretendAddresses = `
import config from "./playground.config.ts";
const configureServer = ({ middlewares }) => void middlewares.use(({ socket, headers }, _, next) => {
  Object.defineProperty(socket, "remoteAddress", { value: headers.pretend ?? "127.0.0.1", configurable: true });
  next();
});
export default { ...config, plugins: [{ name: "pretend", configureServer }, config.plugins] };`;

beforeAll(async () => {
  app = copyPlayground();
  app.write({ "playground.config.ts": app.read("vite.config.ts"), "vite.config.ts": withPretendAddresses });
  ({ url } = await app.dev());
  // The first request builds the frame, which on a slow machine outlasts a tab's patience.
  await Promise.all([fetch(`${url}/try`), fetch(`${url}/try/frame`)]);
});
afterAll(() => app?.close());

async function openEditor() {
  const tab = await open(`${url}/try`);
  const frame = tab.frameLocator("iframe:not([hidden])");
  const result = () => frame.locator("body").innerText({ timeout: 1000 });
  await eventually(result).toContain("Frankenstein");
  const editor = tab.getByLabel("Example.tidos");
  return { tab, frame, result, editor, problems: () => tab.getByRole("log").textContent() };
}

test("the shop links to the page", async () => {
  const tab = await open(url);
  await tab.getByRole("link", { name: "Try the language" }).click();
  await eventually(() => tab.title()).toBe("Try tidos");
});

test("an edit shows its result, HTML, JavaScript and CSS, and outlives a reload", async () => {
  const { tab, frame, result, editor } = await openEditor();
  expect(await accessibilityFaults(tab)).toEqual([]);
  await editor.fill("---\nconst size: number = 6 * 7;\n---\n<p>{size} é</p>\n<style>p { color: teal }</style>");
  await eventually(result).toBe("42 é");
  expect(await frame.locator("p").evaluate((element) => getComputedStyle(element).color)).toBe("rgb(0, 128, 128)");

  const listings = {
    HTML: /<p class="tidos-\w+">42 é<\/p>/,
    CSS: /p\.tidos-\w+\{color:teal\}/,
    JavaScript: /const size = 6 \* 7/,
  };
  for (const [name, expected] of Object.entries(listings)) {
    await tab.getByRole("radio", { name }).check();
    expect(await tab.getByRole("region", { name }).innerText()).toMatch(expected);
  }
  expect(await accessibilityFaults(tab)).toEqual([]);

  await tab.reload();
  await eventually(() => editor.inputValue()).toContain("6 * 7");
  expect(tab.problems).toEqual([]);
});

test("every example runs with no problem", async () => {
  const { tab, result, problems } = await openEditor();
  const examples = {
    "Loops and matching": /Order 2 comes tomorrow.*Order 3 comes in 4 days/s,
    "Components and slots": /Opening hours\s+Tuesday/,
    Streaming: /Market: 6 copies\s+Station: 7 copies\s+Harbour: no answer/,
    "A first component": /<b>text stays text<\/b>/,
  };
  expect(await tab.locator("option").count()).toBe(Object.keys(examples).length);
  for (const [label, expected] of Object.entries(examples)) {
    await tab.getByLabel("Examples").selectOption({ label });
    await eventually(result).toMatch(expected);
    expect(await problems()).toBe("");
  }
  expect(tab.problems).toEqual([]);
});

test("problems name their place in the source, and the last result stays", async () => {
  const { tab, result, editor, problems } = await openEditor();
  await editor.fill("<p>\n  <div></div>\n</p>");
  await eventually(problems).toMatch(/invalid-nesting\s+line 2, column 3.*> 2 \|/s);
  expect(await result()).toContain("Frankenstein");
  expect(await accessibilityFaults(tab)).toEqual([]);
  await tab.getByRole("button", { name: "line 2" }).click();
  expect(await editor.evaluate((element) => element.selectionStart)).toBe(6);

  await editor.fill("<h1>Hi</h1>\n\n<p>{props.user.name}</p>");
  await eventually(problems).toMatch(/TypeError\s+line 3,/);
  await editor.fill('---\nimport Card from "./Card.tidos";\n---\n<Card />');
  await eventually(problems).toContain('It needs "./Card.tidos"');
  await editor.fill('---\nconst id = 1;\n---\n<a href="/u/{id}">Link</a>');
  await eventually(result).toBe("Link");
  expect(await tab.locator("#problems [data-kind=warning]").count()).toBe(1);
  expect(tab.problems).toEqual([]);
});

test("each example keeps its edits, until it is reset", async () => {
  const { tab, result, editor } = await openEditor();
  await editor.fill("Mine");
  await tab.getByLabel("Examples").selectOption({ label: "Loops and matching" });
  await eventually(result).toContain("Order 2");
  await tab.getByLabel("Examples").selectOption({ label: "A first component" });
  await eventually(result).toBe("Mine");
  await tab.getByRole("button", { name: "Reset" }).click();
  await eventually(result).toContain("Frankenstein");
});

test("at a phone's width, a mistake shows in view and beside the editor", async () => {
  const { tab, editor } = await openEditor();
  await tab.setViewportSize({ width: 360, height: 640 });
  await editor.fill("<p><b></p>");
  const { y, height } = (await tab.locator(".problem p").boundingBox())!;
  expect(y).toBeGreaterThan((await editor.boundingBox())!.y + 100);
  expect(y + height).toBeLessThanOrEqual(640);
});

test("an import that cannot be met is named at its line", async () => {
  const { editor, problems } = await openEditor();
  await editor.fill(`---
import { range, rnage } from "tidos";
import whole from "tidos";
import Card from "./Card.tidos";
---
{range(1)}{rnage(2)}{whole}<Card />`);
  await eventually(problems).toMatch(
    /line 2, column 17\s+"tidos" has no export named "rnage".*line 3,.*"default".*line 4,.*"\.\/Card\.tidos"/s,
  );
  expect(await problems()).not.toContain("data:");
});

test("an endless loop is stopped, and the next edit runs", async () => {
  const { tab, result, editor } = await openEditor();
  await editor.fill("---\nwhile (true) {}\n---");
  await tab.getByText("stopped after 5 seconds").waitFor({ timeout: 60_000 });
  await editor.fill("Again");
  await eventually(result).toBe("Again");
});

test("edited code runs in a sandbox, apart from the page and the network", async () => {
  const { result, editor } = await openEditor();
  await editor.fill(`---
const reply = await fetch("${url}/robots.txt", { mode: "no-cors" }).then(() => "online", () => "offline");
---
{typeof process} {origin} {reply}
<script>try { parent.document } catch (error) { document.body.append(error.name) }</script>`);
  await eventually(result).toBe("undefined null offline SecurityError");
});

test("the server compiles a source and runs none of it", async () => {
  const marker = join(app.root, "ran.txt");
  const body = `---\nimport { writeFileSync } from "node:fs";\nexport const ran = writeFileSync(${JSON.stringify(marker)}, "");\n---`;
  const { output } = await (await fetch(`${url}/try/compile`, { method: "POST", body })).json();
  expect(output.code).toContain("writeFileSync(");
  expect(existsSync(marker)).toBe(false);
  expect((await fetch(`${url}/try/compile`, { method: "POST", body: "x".repeat(100_001) })).status).toBe(413);
});

describe("who may use it", () => {
  const statusOf = (method: string, path: string, headers: Record<string, string>) =>
    new Promise((resolve, reject) => {
      request(url + path, { method, headers }, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end(method === "POST" ? "<p>Hi</p>" : undefined);
    });

  test.each([
    [200, {}],
    [200, { pretend: "::1", host: "[::1]:5173", origin: "http://[::1]:5173" }],
    [200, { pretend: "::ffff:127.0.0.1", host: "localhost:5173", origin: "http://localhost:5173" }],
    [403, { pretend: "192.0.2.7" }],
    [403, { pretend: "::ffff:192.0.2.7", host: "localhost" }],
    [403, { pretend: "2001:db8::1" }],
    [403, { pretend: "" }],
    [403, { host: "192.0.2.7:5173" }],
    [403, { host: "127.0.0.1.other.example" }],
    [403, { origin: "https://other.example" }],
    [403, { origin: "http://127.0.0.1:1" }],
    [403, { origin: "null" }],
    [403, { "x-forwarded-for": "192.0.2.7" }],
  ])("%i for %o", async (status, headers) => {
    expect(await statusOf("GET", "/try", headers)).toBe(status);
    expect(await statusOf("GET", "/try/frame", headers)).toBe(status);
    expect(await statusOf("POST", "/try/compile", headers)).toBe(status);
  });
});

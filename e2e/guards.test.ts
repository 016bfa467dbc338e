// The guards against the real libraries. Each case also runs with `raw()`, which shows that the library would run the text.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { js, raw } from "#runtime";
import { render } from "../packages/compiler/test/render.ts";
import { launchBrowser } from "./support/browser.ts";

const libraries = {
  "htmx 2": "htmx2/dist/htmx.js",
  "htmx 4": "htmx4/dist/htmx.js",
  Alpine: "alpinejs/dist/cdn.js",
  "old Alpine": "alpinejs-old/dist/cdn.js",
};

let html = "";
let script = "";
const server = createServer((request, response) => {
  const [type, body] =
    request.url === "/library.js" ? ["javascript", script] : ["html", request.url === "/" ? html : ""];
  response.writeHead(200, { "content-type": `text/${type}; charset=utf-8` }).end(body);
});
let browser, tab;
let dialogs: string[] = [];

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await launchBrowser();
  tab = await browser.newPage();
  tab.on("dialog", (dialog) => {
    dialogs.push(dialog.message());
    return dialog.dismiss();
  });
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

/** Opens the markup, clicks its button, removes it, and gives what was passed to `ran()`. */
async function run(library, markup, value, isJsx = false) {
  const imports = 'import { js } from "tidos";\nimport Button from "./Button.tidos";';
  const asJsx = markup.replace(/<input[^>]*/, "$& /");
  const files = {
    ...(isJsx
      ? { "main.tsx": `${imports}\nexport default ({ value }) => ${asJsx};` }
      : { "main.tidos": `---\n${imports}\nconst { value } = props;\n---\n${markup}` }),
    "Button.tidos": "<button {...props}>Go</button>",
  };
  const recorder = "<script>calls = []; ran = (value = 1) => (calls.push(JSON.stringify(value)), {})</script>";
  html = `<!doctype html>${recorder}<script defer src="/library.js"></script><main>${await render(files, { value })}</main>`;
  script = readFileSync(new URL(`../node_modules/${libraries[library]}`, import.meta.url), "utf8");
  dialogs = [];
  await tab.goto(`http://127.0.0.1:${(server.address() as any).port}/`);
  await tab.waitForFunction(() => {
    const { htmx, Alpine } = window as any;
    // Either version does this by itself, but perhaps not until a later task.
    htmx?.process(document.body);
    return htmx || Alpine;
  });
  return tab.evaluate(async () => {
    const nextTask = () => new Promise((resolve) => setTimeout(resolve));
    await nextTask();
    document.querySelector("button")?.click();
    await nextTask();
    document.querySelector("main")!.replaceChildren();
    await nextTask();
    return (window as any).calls;
  });
}

const inEachAlpine = (cases) => ["Alpine", "old Alpine"].flatMap((library) => cases.map((each) => [library, ...each]));

describe.each([
  ["htmx 4", "<button hx-get={value} />", "js:ran()"],
  ["htmx 4", "<Button hx-post={value} />", "javascript:ran()"],
  ["htmx 4", "<button data-hx-action={value} />", "js:ran()"],
  ["htmx 4", '<form hx-boost="true" action="/a"><button formaction={value} /></form>', "js:ran()"],
  // The field hides the form's own `action` from htmx's check of the origin.
  ["htmx 4", '<form hx-boost="true" action={value}><input name="action"><button /></form>', "js:ran()"],
  ["htmx 4", '<button hx-get="/a" hx-confirm={value} />', "js:ran()"],
  ["htmx 4", '<p hx-confirm:inherited={value}><button hx-get="/a" hx-confirm:append="1" /></p>', "{js:ran()"],
  ["htmx 4", '<button hx-get="/a" hx-vals={value} />', "js:{ a: ran() }"],
  ["htmx 4", '<button hx-get="/a" hx-headers={value} />', "js:{ a: ran() }"],
  ["htmx 4", '<button hx-get="/a" hx-config={value} />', { action: "js:ran()" }],
  ["htmx 4", '<form hx-boost={value} action="/a"><button /></form>', { confirm: "js:ran()" }],
  ["htmx 2", '<button hx-get="/a" hx-vals={value} />', " js:{ a: ran() }"],
  ["htmx 2", '<Button hx-get="/a" hx-headers={value} />', "javascript:{ a: ran() }"],
  ["htmx 2", '<button hx-get="/a" hx-request={value} />', "js:{ a: ran() }"],
  ...inEachAlpine([
    ["<p x-data={value} />", { init: "ran()" }],
    ["<Button x-data={value} />", { destroy: "ran()" }],
    ["<p x-data={value} />", JSON.parse('{"__proto__":{"init":"ran()"}}')],
    ["<p x-data x-bind={value} />", { "x-init": "ran()" }],
    ["<button x-data x-bind={value} />", { "@click": "ran()" }],
    ["<button x-data x-bind={value} />", { "?:onclick": "ran()" }],
  ]),
])("%s: %s with %j", (library, markup, value) => {
  test("runs raw(), and never the value", async () => {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    expect(await run(library, markup, raw(text))).toEqual(["1"]);
    expect(await run(library, markup, value)).toEqual([]);
    expect(await run(library, markup, value, true)).toEqual([]);
  });
});

test("old Alpine runs the text of an ordinary entry in x-bind, were it printed as it is", async () => {
  const entries = JSON.stringify({ title: '"+ran()+"' });
  expect(await run("old Alpine", "<p x-data x-bind={value} />", raw(entries))).toEqual(["1"]);
});

test.each(
  inEachAlpine([
    ["<p x-data x-bind={{ title: value, lang: [value] }} />"],
    ['<Button x-data x-bind={JSON.stringify({ title: value, "X-REF": value, lang: value })} />'],
    ["<p x-data x-bind={js`${{ title: value, lang: value }}`} />"],
  ]),
)("%s reads an entry of x-bind back as text: %s", async (library, markup) => {
  const reader = '<i x-init="$nextTick(() => ran([$el.previousSibling.title, $el.previousSibling.lang]))" />';
  for (const value of ['"+ran()+"', "a\\", "\\u0022 'a'\r\nb\u2028"]) {
    expect(await run(library, markup + reader, value)).toEqual([JSON.stringify([value, value])]);
  }
});

test.each(["htmx 2", "htmx 4"])("%s shows a user's text in hx-confirm", async (library) => {
  expect(await run(library, '<button hx-get="/a" hx-confirm={`${value} will go`} />', "js:ran()//")).toEqual([]);
  expect(dialogs.map((text) => text.trim())).toEqual(["js:ran()// will go"]);
});

test.each([
  ["htmx 2", '<Button hx-get="/a" hx-vals="js:{ a: ran() }" />'],
  ["htmx 4", '<Button hx-get="/a" hx-vals="js:{ a: ran() }" />'],
  ["htmx 4", '<Button hx-post="js:ran()" />'],
  ["htmx 4", '<Button hx-get="/a" hx-confirm="js:ran()" />'],
  ...inEachAlpine([
    ['<Button x-data="{ init() { ran() } }" />'],
    ['<Button x-data x-transition x-bind={{ "@click": "ran()" }} />'],
  ]),
])("%s runs what the author wrote on a wrapper: %s", async (library, markup) => {
  expect(await run(library, markup, undefined)).toEqual(["1"]);
});

test.each([
  ["htmx 2", "<button onclick={js`ran(${value})`} />"],
  ["htmx 2", '<Button hx-get="/a" hx-vals={js`js:{ a: ran(${value}) }`} />'],
  ["htmx 2", '<button hx-get="/a" hx-trigger={js`click[ran(${value})]`} />'],
  ["htmx 4", '<button hx-get="/a" hx-trigger={js`click[ran(${value})]`} />'],
  ["htmx 4", "<Button hx-on:click={js`ran(${value})`} />"],
  ...inEachAlpine([['<p x-data={js`{ given: ${value} }`} x-init="ran(given)" />']]),
])("%s reads a value back from a js template: %s", async (library, markup) => {
  const value = { text: "\"'`]}),ran(); \\ ${ran()} </script> &quot; %22 \u2028", code: String(js`ran(${1})`) };
  expect(await run(library, markup, value)).toEqual([JSON.stringify(value)]);
});

// The htmx starter, and the manual's apps, which are written into a copy of it.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { blocksOf, checkout, filesOf, read } from "../test/manual/pages.ts";
import { eventually, styleOf, useBrowser } from "./support/index.ts";
import { accessibilityFaults } from "./support/playground.ts";
import { run, start } from "./support/run.ts";

const open = useBrowser();
const starter = join(mkdtempSync(join(inject("scratch"), "htmx-")), "starter");
const npm = (cwd: string, ...words: string[]) => run("npm", words, { cwd });
const servers: { stop(): Promise<void> }[] = [];
const statusNote = (status: number) => expect.stringContaining(`responded with a status of ${status}`);

/** Runs a script without npm around it, which would leave the server running when it is killed. */
async function serve(cwd: string, name: string) {
  const { scripts } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  const env = { PATH: `${join(cwd, "node_modules/.bin")}${delimiter}${process.env.PATH}` };
  const command = `exec ${scripts[name]} --host 127.0.0.1 --port 0`;
  const server = await start("sh", ["-c", command], { cwd, env }, /(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\D/);
  servers.push(server);
  return { url: server.match[1]!, output: server.output };
}

/** Opens a page, and waits until htmx has set up its form. */
async function openStarted(url: string) {
  const tab = await open(url);
  await tab.waitForFunction(() => Object.keys(document.forms[0]).some((key) => key.includes("htmx")));
  await tab.evaluate("window.sameDocument = true");
  return tab;
}

beforeAll(async () => {
  await run(join(inject("installed"), "node_modules/.bin/tidos"), ["init", "--template", "htmx", starter], {
    cwd: ".",
  });
  await npm(starter, "install", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund");
});
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  rmSync(join(starter, ".."), { recursive: true, force: true, maxRetries: 5 });
});

test("the starter passes its check and its tests, and is formatted", async () => {
  expect((await npm(starter, "run", "check")).output).toContain("0 errors, 0 warnings");
  expect((await npm(starter, "test")).output).toContain("4 passed");
  await npm(starter, "exec", "--no", "--", "prettier", "--check", ".");
});

describe.each(["dev", "start"])("the starter under npm run %s", (script) => {
  let server: Awaited<ReturnType<typeof serve>>;
  let buildOutput = "";
  beforeAll(async () => {
    if (script === "start") buildOutput = (await npm(starter, "run", "build")).output;
    server = await serve(starter, script);
  });

  test("searches, shows errors, and adds a contact, all in one document", async () => {
    const tab = await openStarted(server.url);
    const names = () => tab.locator("#rows td:first-child").allTextContents();
    await tab.getByRole("searchbox").fill("ja");
    await eventually(names).toEqual(["Jane Eyre"]);
    expect([await tab.textContent("#count"), tab.url()]).toEqual(["1 shown", `${server.url}/?q=ja`]);
    expect(await styleOf(tab, "#rows td:first-child", "border-bottom-style")).toBe("solid");

    await tab.getByLabel("Name").fill("<b>Jay</b> Gatsby");
    await tab.getByLabel("Email").fill("jay");
    await tab.keyboard.press("Enter");
    await tab.locator("#email[aria-invalid=true]:focus").waitFor();
    expect(await tab.getByLabel("Name").inputValue()).toBe("<b>Jay</b> Gatsby");
    expect(await styleOf(tab, "small", "color")).toBe("rgb(179, 32, 44)");
    expect(await accessibilityFaults(tab)).toEqual([]);

    await tab.getByLabel("Email").fill("jay@example.com");
    await tab.getByRole("button", { name: "Add" }).click();
    await eventually(names).toEqual(["Jane Eyre", "<b>Jay</b> Gatsby"]);
    await eventually(() => tab.getByRole("status").textContent()).toBe("Added <b>Jay</b> Gatsby.");
    expect([await tab.textContent("#count"), await tab.getByLabel("Name").inputValue()]).toEqual(["2 shown", ""]);
    expect([await tab.evaluate("window.sameDocument"), tab.problems]).toEqual([true, [statusNote(422)]]);
  });

  test("keeps the form and says so when a post is refused, and its policy blocks a foreign style", async () => {
    const tab = await openStarted(server.url);
    await tab.context().clearCookies();
    await tab.getByLabel("Name").fill("Kept");
    await tab.getByRole("button", { name: "Add" }).click();
    await eventually(() => tab.getByRole("status").textContent()).toContain("That did not work");
    expect(await tab.getByLabel("Name").inputValue()).toBe("Kept");
    await tab.evaluate('document.head.insertAdjacentHTML("beforeend", "<style>body { display: none }</style>")');
    expect(await styleOf(tab, "body", "display")).toBe("block");
  });

  test("works without JavaScript, and shows its flash message once", async () => {
    const tab = await open(server.url, { javaScriptEnabled: false });
    await tab.getByLabel("Name").fill("Emma");
    await tab.getByRole("button", { name: "Add" }).click();
    await tab.getByText("Enter an address").waitFor();
    await tab.getByLabel("Email").fill("emma@example.com");
    await tab.getByRole("button", { name: "Add" }).click();
    await tab.getByText("Added Emma.").waitFor();
    await tab.reload();
    expect([await tab.textContent("#flash"), await tab.locator("#rows").getByText("emma@").count()]).toEqual(["", 1]);
  });

  if (script === "start") {
    test.each(["/", "/rows"])("%s names its build, for a tab that outlives a deployment", async (path) => {
      expect((await fetch(server.url + path)).headers.get("server-timing")).toMatch(/^tidos;/);
    });
  }

  test("gave no warning", () => expect(server.output() + buildOutput).not.toMatch(/warn|[.?] \[[a-z]+(-[a-z]+)+\]/i));
});

/** Checks, builds and serves a project that has these files, beside the starter's manifest and packages. */
async function serveProject(files: Record<string, string>) {
  const cwd = mkdtempSync(`${starter}-`);
  for (const name of ["package.json", "tsconfig.json", "public", "src/browser.ts"]) {
    cpSync(join(starter, name), join(cwd, name), { recursive: true });
  }
  symlinkSync(join(starter, "node_modules"), join(cwd, "node_modules"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  expect((await npm(cwd, "run", "check")).output).toContain("0 errors, 0 warnings");
  await npm(cwd, "run", "build");
  return (await serve(cwd, "start")).url;
}

const tutorial = filesOf(blocksOf(read("docs/start/htmx-app.md")));

test("the app of docs/start/htmx-app.md streams, searches and toggles", async () => {
  const url = await serveProject(tutorial);
  expect(await (await fetch(url)).text()).toMatch(/Looking for your next book.*Try Kidnapped/s);
  const tab = await openStarted(url);
  await tab.getByRole("searchbox").fill("du");
  await eventually(() => tab.locator("li").count()).toBe(1);
  await tab.getByRole("button", { pressed: false }).press("Enter");
  await tab.locator("[aria-pressed=true]:focus").waitFor();
  expect(await styleOf(tab, "button", "background-color")).toBe("rgb(0, 128, 128)");
  expect([await tab.textContent("p"), tab.problems]).toEqual(["Try Kidnapped next.", []]);
  expect((await fetch(`${url}/read/1`, { method: "POST", headers: { origin: "https://other.example" } })).status).toBe(
    403,
  );
});

describe.each(["htmx4", "htmx2"])("the form of docs/guides/forms.md, with %s", (library) => {
  let url: string;
  beforeAll(async () => {
    const { "vite.config.ts": config, "src/browser.ts": browser, "src/Layout.tidos": layout } = tutorial;
    const files = { "vite.config.ts": config, "src/browser.ts": browser, "src/Layout.tidos": layout };
    if (library === "htmx2") {
      files["src/browser.ts"] = browser.replace("htmx.org", join(checkout, "node_modules/htmx2/dist/htmx.esm.js"));
      files["src/Layout.tidos"] =
        `${layout.replace("---", '---\nimport Config from "./Htmx2Config.tidos";')}<Config />`;
    }
    url = await serveProject({ ...files, ...filesOf(blocksOf(read("docs/guides/forms.md"))) });
  });

  test.each([true, false])("shows an error and then the message, with JavaScript: %s", async (javaScriptEnabled) => {
    const tab = await (javaScriptEnabled ? openStarted(url) : open(url, { javaScriptEnabled }));
    await tab.getByLabel("Email").fill('"<me>');
    await tab.getByRole("button").click();
    await tab.getByRole("alert").waitFor();
    expect(await tab.getByLabel("Email").inputValue()).toBe('"<me>');
    await tab.getByLabel("Email").fill("me@example.com");
    await tab.getByRole("button").click();
    await tab.getByRole("status").getByText("We will write to me@example.com.").waitFor();
    expect(await tab.getByLabel("Email").inputValue()).toBe("");
    expect(await tab.evaluate("window.sameDocument ?? false")).toBe(javaScriptEnabled);
    await tab.reload();
    expect(await tab.textContent("#flash")).toBe("");
  });

  test("keeps what was typed when the token has expired, and says so", async () => {
    const tab = await openStarted(url);
    await tab.context().clearCookies();
    await tab.getByLabel("Email").fill("me@example.com");
    await tab.getByRole("button").click();
    await tab.getByRole("status").getByText("The form has expired.").waitFor();
    expect(await tab.getByLabel("Email").inputValue()).toBe("me@example.com");
  });

  test("takes the token from a header too, and refuses a post without it", async () => {
    const post = async (headers = {}) => {
      const body = new URLSearchParams({ email: "none" });
      return (await fetch(url, { method: "POST", body, headers: { origin: url, cookie: "csrf=t", ...headers } }))
        .status;
    };
    expect([await post(), await post({ "X-CSRF-Token": "t" })]).toEqual([403, 422]);
  });
});

describe.each(["htmx4", "htmx2"])("a page that is still loading, with %s", (library) => {
  let url: string;
  beforeAll(async () => {
    const htmx = library === "htmx2" ? join(checkout, "node_modules/htmx2/dist/htmx.esm.js") : "htmx.org";
    url = await serveProject({
      "vite.config.ts": tutorial["vite.config.ts"],
      "src/browser.ts": tutorial["src/browser.ts"].replace("htmx.org", htmx),
      "src/Page.tidos": `<head>
          <meta name="htmx-config" content={{ historyCacheSize: 0 }}>
          <script type="module" src="./browser.ts"></script>
        </head>
        <body hx-boost="true" hx-boost:inherited="true">
          <h1>{props.path}</h1><a href="/slow">slow</a> <a href="/other">other</a><form></form>
        </body>`,
      "src/server.ts": `import { Hono } from "hono";
        import { render } from "tidos/hono";
        import Page from "./Page.tidos";
        export default new Hono().get("*", (c) => render(c, Page, { path: c.req.path }));`,
    });
  });

  test.each([
    ["a link", "click", "other"],
    ["a link that was pressed twice", "dblclick", "other"],
    ["Back", "back", "other"],
    ["a link, when the user goes back", "click", "back"],
  ])("is aborted after %s", async (_, first, second) => {
    const tab = await openStarted(`${url}/${first === "back" ? "slow" : "first"}`);
    const shows = (path: string) => tab.getByRole("heading", { name: path }).waitFor();
    if (first === "back" || second === "back") {
      await tab.getByRole("link", { name: "other" }).click();
      await shows("/other");
      await tab.locator("body:not(.htmx-settling) a:not(.htmx-added)").first().waitFor();
    }
    // The slow page never answers.
    let asked = 0;
    await tab.route("**/slow", () => void asked++);
    if (first === "back") await tab.evaluate("history.back()");
    else await tab.getByRole("link", { name: "slow" })[first]();
    await eventually(() => asked).toBe(1);

    const aborted = tab.waitForEvent("requestfailed");
    await tab.evaluate('document.querySelector("h1").textContent = "waiting"');
    if (second === "back") await tab.evaluate("history.back()");
    else await tab.getByRole("link", { name: "other" }).click();
    expect((await aborted).url()).toBe(`${url}/slow`);
    const path = second === "back" ? "/first" : "/other";
    await shows(path);
    expect([tab.url(), asked]).toEqual([url + path, 1]);
  });
});

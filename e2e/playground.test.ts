import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type App, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";
import { testNavigation } from "./support/playground-navigation.ts";
import { accessibilityFaults, checkout, copyPlayground, serveBuild } from "./support/playground.ts";
import { start } from "./support/run.ts";

const open = useBrowser();

/** Chromium logs a document's own error status as an error. */
const statusNote = (status: number) => expect.stringContaining(`responded with a status of ${status}`);

describe.each(["dev", "build"])("the bookshop in %s", (mode) => {
  let app: App;
  let url: string;
  let buildOutput = "";
  let devOutput = () => "";

  beforeAll(async () => {
    app = copyPlayground();
    if (mode === "dev") ({ url, output: devOutput } = await app.dev());
    else
      ({
        url,
        build: { output: buildOutput },
      } = await serveBuild(app));
  });
  afterAll(() => app?.close());

  const reserve = (slug: string, fields: Record<string, string>, origin = url) =>
    fetch(`${url}/en/books/${slug}`, { method: "POST", body: new URLSearchParams(fields), headers: { origin } });

  test("the home page is styled, light and dark, with files from its own host", async () => {
    const tab = await open(url);
    expect(tab.url()).toBe(`${url}/en`);
    expect(await tab.locator("article").count()).toBe(6);
    expect(await styleOf(tab, "body", "background-color")).toBe("rgb(250, 246, 238)");
    await tab.emulateMedia({ colorScheme: "dark" });
    expect(await styleOf(tab, "body", "background-color")).toBe("rgb(24, 21, 19)");

    expect(await tab.evaluate(async () => (await document.fonts.load("1em Fraunces")).length)).toBe(1);
    expect(await tab.locator("header img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    const loaded = await tab.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    expect(new Set(loaded.map((name) => new URL(name).origin))).toEqual(new Set([url]));
    expect(await accessibilityFaults(tab)).toEqual([]);
    expect(tab.problems).toEqual([]);
  });

  test("the rest of the books join the list, each kind of stock with its own label", async () => {
    const tab = await open(`${url}/en`);
    await tab.getByRole("link", { name: "Show more" }).click();
    await eventually(() => tab.locator("#results ul > *").count()).toBe(12);
    expect(await tab.locator("#results ul, #more a").count()).toBe(1);
    expect([tab.url(), tab.problems]).toEqual([`${url}/en?count=12`, []]);
    const offers = await tab.locator("article .offer").allInnerTexts();
    expect(offers.map((text) => text.replace(/\s+/g, " "))).toEqual(
      expect.arrayContaining([
        "€16.00 In stock",
        "€11.00 Only 2 left",
        "€10.50 Last copy",
        "€13.00 Due in 3 days",
        "€9.00 Sold out",
      ]),
    );
  });

  test("search swaps in a fragment, and keeps the address in step", async () => {
    const tab = await open(`${url}/en?q=%3Cb%3Enothing`);
    const titles = () => tab.locator("article h3").allInnerTexts();
    expect(await tab.locator("#results").innerText()).toContain("We found nothing for “<b>nothing”.");
    expect(await accessibilityFaults(tab)).toEqual([]);

    await tab.evaluate("window.sameDocument = true");
    await tab.getByRole("searchbox").fill("bronte");
    await eventually(titles).toEqual(["Wuthering Heights"]);
    // The page began without a card, and the fragment brought no style.
    expect(await styleOf(tab, "article", "position")).toBe("relative");
    expect(await tab.locator("style, body link, body script").count()).toBe(0);

    await tab.getByRole("searchbox").fill("of the");
    await tab.getByLabel("Uncanny").check();
    await eventually(titles).toEqual(["The Hound of the Baskervilles"]);
    expect(await tab.evaluate("window.sameDocument")).toBe(true);
    expect(Object.fromEntries(new URL(tab.url()).searchParams)).toEqual({ shelf: "uncanny", q: "of the" });

    await tab.reload();
    expect(await titles()).toEqual(["The Hound of the Baskervilles"]);
    expect(await tab.getByLabel("Uncanny").isChecked()).toBe(true);
    expect(tab.problems).toEqual([]);
  });

  test("a boosted link brings a styled page with its custom element and its streamed block, and Back returns", async () => {
    const tab = await open(`${url}/en`);
    await tab.evaluate("window.sameDocument = true");
    await tab.getByRole("link", { name: "Moby-Dick" }).click();
    await eventually(() => tab.title()).toBe("Moby-Dick · Dog-Ear Books");
    expect(await styleOf(tab, ".book", "display")).toBe("grid");
    expect(await tab.getByRole("region", { name: "What to read next" }).locator("article").count()).toBe(6);
    await eventually(() => tab.locator("copy-counter output").innerText()).toBe("€16.00");
    await tab.goBack();
    await eventually(() => tab.getByRole("searchbox").count()).toBe(1);
    expect(await tab.evaluate("window.sameDocument")).toBe(true);
    expect(tab.problems).toEqual([]);
  });

  test("the policy blocks a style that lacks the nonce", async () => {
    const tab = await open(`${url}/en`);
    await tab.evaluate('document.head.insertAdjacentHTML("beforeend", "<style>body { display: none }</style>")');
    expect(await styleOf(tab, "body", "display")).not.toBe("none");
  });

  test("search and the form work without JavaScript", async () => {
    const tab = await open(`${url}/en`, { javaScriptEnabled: false });
    await tab.getByRole("link", { name: "Show more" }).click();
    await tab.waitForURL(/from=6/);
    expect(await tab.locator("article").count()).toBe(6);
    await tab.getByRole("searchbox").fill("kafka");
    await tab.getByRole("button", { name: "Search" }).click();
    await tab.waitForURL(/q=kafka/);
    await tab.locator("article a").click();
    await tab.waitForURL(/die-verwandlung/);
    await tab.getByLabel("Name").fill("Reader");
    await tab.getByLabel("Email").fill("reader@example.com");
    await tab.getByRole("button", { name: "Reserve" }).click();
    await tab.waitForURL(/reservations/);
    expect(await tab.locator("main p").innerText()).toContain("one copy of “Die Verwandlung” for €8.00");
  });

  test("a book's page is sent with a fallback, and its recommendations follow", async () => {
    const [before, after] = (await fetchText(`${url}/en/books/moby-dick`)).split("</footer>");
    expect(before).toContain("Looking along the shelves");
    expect(before).not.toContain("Treasure Island");
    expect(after).toContain("Treasure Island");

    const tab = await open(`${url}/en/books/moby-dick`);
    const related = tab.getByRole("region", { name: "What to read next" });
    expect(await related.locator("article").count()).toBe(6);
    expect(await related.locator(".placeholder").count()).toBe(0);
    expect(await styleOf(tab, "li:first-child > article", "position")).toBe("relative");
    expect(await tab.title()).toBe("Moby-Dick · Dog-Ear Books");
    expect(await tab.locator("meta[name=description]").getAttribute("content")).toMatch(/^A whaling ship/);
    expect(await accessibilityFaults(tab)).toEqual([]);
    expect(tab.problems).toEqual([]);
  });

  test("the other shops' rows stream in, and a crawler gets them in place", async () => {
    const address = `${url}/en/books/moby-dick`;
    const tab = await open(address);
    const rows = await tab.getByRole("region", { name: "In our other shops" }).getByRole("listitem").allTextContents();
    expect(rows).toEqual(["Harbour Road 3 copies", "Station Arcade 2 copies"]);
    const whole = await fetchText(address, { headers: { "user-agent": "ExampleBot" } });
    expect(whole).toMatch(/Harbour Road.*Treasure Island.*<\/footer>/s);
    expect(whole).not.toMatch(/Asking around|Looking along/);
  });

  test("the custom element counts copies, up to the stock", async () => {
    const tab = await open(`${url}/en/books/frankenstein`);
    const total = () => tab.locator("copy-counter[unit-price='11'] output").innerText();
    await eventually(total).toBe("€11.00");
    await tab.getByLabel("One more").click({ clickCount: 3 });
    expect(await total()).toBe("€22.00");
    await tab.getByLabel("One fewer").click();
    expect(await total()).toBe("€11.00");
    expect(tab.problems).toEqual([]);
  });

  test("the form shows its errors, keeps what was typed, and then confirms", async () => {
    const tab = await open(`${url}/en/books/frankenstein`);
    await tab.getByLabel("Email").fill('"><b>oops');
    await tab.getByLabel("Copies").fill("3");
    await tab.getByRole("button", { name: "Reserve" }).click();
    expect(await tab.getByRole("alert").innerText()).toBe("3 fields need another look.");
    await tab.waitForLoadState();
    expect(await tab.getByLabel("Email").inputValue()).toBe('"><b>oops');
    expect(await tab.locator("[aria-invalid=true]").count()).toBe(3);
    const problemId = await tab.getByLabel("Copies").getAttribute("aria-describedby");
    expect(await tab.locator(`#${problemId}`).innerText()).toBe("Choose from 1 to 2 copies.");
    expect(await accessibilityFaults(tab)).toEqual([]);

    await tab.getByLabel("Name").fill("<i>Reader</i>");
    await tab.getByLabel("Email").fill("reader@example.com");
    await tab.getByLabel("Copies").fill("2");
    await tab.getByRole("button", { name: "Reserve" }).click();
    await tab.waitForURL(/reservations/);
    expect(await tab.locator("main p").innerText()).toContain(
      "Thank you, <i>Reader</i>. You have reserved 2 copies of “Frankenstein” for €22.00.",
    );
    expect(await accessibilityFaults(tab)).toEqual([]);
    expect(tab.problems).toEqual([statusNote(422)]);
  });

  test("a sold-out book, a broken number and another site's form are refused", async () => {
    const fields = { name: "Reader", email: "reader@example.com", copies: "1" };
    expect((await reserve("moby-dick", fields)).url).toContain("/en/reservations/");
    expect((await reserve("the-call-of-the-wild", fields)).status).toBe(422);
    expect((await reserve("moby-dick", { ...fields, copies: "1.5" })).status).toBe(422);
    expect((await reserve("moby-dick", fields, "https://other.example")).status).toBe(403);
  });

  test("a German browser gets German, and can switch on any page", async () => {
    const tab = await open(url, { locale: "de-AT" });
    expect(await tab.locator("html").getAttribute("lang")).toBe("de");
    expect(await accessibilityFaults(tab)).toEqual([]);
    await tab.getByRole("searchbox").fill("austen");
    await eventually(() => tab.locator("#results").innerText()).toMatch(/Ein Buch.*12,50\s€\s+Vorrätig/s);
    await tab.locator("article a").click();
    await tab.waitForURL(`${url}/de/books/pride-and-prejudice`);
    expect(await accessibilityFaults(tab)).toEqual([]);
    await tab.getByRole("link", { name: "English" }).click();
    await tab.waitForURL(`${url}/en/books/pride-and-prejudice`);
    expect(await tab.locator(".blurb").innerText()).toMatch(/^Five sisters/);
    expect(tab.problems).toEqual([]);
  });

  test.each(["en", "de"])("the feed in %s is Atom, with a blurb for every book", async (lang) => {
    const response = await fetch(`${url}/${lang}/feed.xml`);
    expect(response.headers.get("content-type")).toMatch(/^application\/xml/);
    const tab = await open("about:blank");
    const entries = await tab.evaluate(
      (xml) => {
        const feed = new DOMParser().parseFromString(xml, "application/xml");
        if (feed.querySelector("parsererror")) throw new Error("The feed is not well-formed.");
        return [...feed.getElementsByTagNameNS("http://www.w3.org/2005/Atom", "entry")].map((entry) => ({
          link: entry.querySelector("link").getAttribute("href"),
          summary: entry.querySelector("summary").textContent,
        }));
      },
      await response.text(),
    );
    expect(entries).toHaveLength(12);
    expect(entries[0].link).toBe(`${url}/${lang}/books/moby-dick`);
    for (const { summary } of entries) expect(summary).toMatch(/^\S+ .{50,}\.$/);
  });

  test("an unknown address gets the 404 page, in its language", async () => {
    for (const path of ["/fr", "/en/reservations/none", "/server.js"]) {
      const response = await fetch(url + path);
      expect([response.status, await response.text()]).toEqual([404, expect.stringContaining("out of print")]);
    }
    const tab = await open(`${url}/de/books/none`);
    expect(await tab.locator("h1").innerText()).toBe("Diese Seite ist vergriffen");
    expect(await accessibilityFaults(tab)).toEqual([]);
    expect(tab.problems).toEqual([statusNote(404)]);
  });

  if (mode === "build") {
    for (const backForwardCache of [false, true]) testNavigation(() => url, backForwardCache);

    test("it builds with no warning, no large file and nothing of the page to try the language", async () => {
      expect(buildOutput).not.toMatch(/warn|\(!\)/i);
      expect((await fetch(`${url}/try`)).status).toBe(404);
      expect((await fetch(`${url}/try/frame`)).status).toBe(404);
      expect(app.list("dist")).toContain("server.js");
      for (const name of app.list("dist")) {
        const text = app.read(`dist/${name}`);
        expect(text.length, name).toBeLessThan(300_000);
        expect(text, name).not.toMatch(/\/try(?![\w-])|Try the language|Example\.tidos|tidos\/compiler|Prism/);
      }
    });
  }

  test("no page above gave a warning", () => {
    expect(mode === "dev" ? devOutput() : buildOutput).not.toMatch(/[.?] \[[a-z]+(-[a-z]+)+\]/);
  });
});

test("vite dev at the root of the checkout serves the bookshop", async () => {
  const command = [join(checkout, "node_modules/vite/bin/vite.js"), "dev", "--host", "127.0.0.1", "--port", "0"];
  const server = await start(process.execPath, command, { cwd: checkout }, /(http:\/\/127\.0\.0\.1:\d+)\D/);
  onTestFinished(() => server.stop());
  expect(await fetchText(server.match[1])).toContain("Moby-Dick");
});

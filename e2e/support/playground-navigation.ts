// What an impatient visitor does in the bookshop: presses twice, goes Back, loses the network.
import { describe, expect, test } from "vitest";
import { gate } from "../../packages/runtime/test/streams.ts";
import { eventually, styleOf, useBrowser } from "./index.ts";

/** Declares the tests, for a shop that is served at `url()`. */
export function testNavigation(url: () => string, backForwardCache: boolean) {
  describe(`with the back/forward cache ${backForwardCache ? "on" : "off"}`, () => {
    const openTab = useBrowser({ backForwardCache });
    const open = async (path: string) => {
      const tab = await openTab(url() + path);
      const books = () => tab.locator("#results li").count();
      // Playwright's own goBack() waits for a load, which a cached page does not fire.
      const back = () => tab.evaluate("void setTimeout(() => history.back())");
      return { tab, books, back, more: tab.getByRole("link", { name: "Show more" }) };
    };

    test.each([
      ["Show more", "#results li:nth-child(12)"],
      ["Moby-Dick", "#reserve"],
    ])("a second press of %s loads nothing more, and the first shows that it is loading", async (name, result) => {
      const { tab, books } = await open("/en");
      const held = gate();
      let requests = 0;
      await tab.route(/results|books/, (route) => (requests++, held.promise.then(() => route.continue())));
      const link = tab.getByRole("link", { name });
      await link.dblclick();
      await link.press("Enter");
      expect(await styleOf(tab, "main", "cursor")).toBe("progress");
      held.open();
      await tab.locator(result).waitFor();
      await eventually(() => styleOf(tab, "main", "cursor")).toBe("auto");
      expect([requests, await books(), tab.problems]).toEqual([1, name === "Show more" ? 12 : 0, []]);
    });

    test("after a reservation and Back, the total follows the field", async () => {
      const { tab, back } = await open("/en/books/moby-dick");
      await tab.evaluate("window.sameDocument = true");
      await tab.getByLabel("Name").fill("Reader");
      await tab.getByLabel("Email").fill("reader@example.com");
      await tab.getByLabel("Copies").fill("3");
      await tab.getByRole("button", { name: "Reserve" }).click();
      await tab.waitForURL(/reservations/);
      await back();
      const state = 'document.querySelector("output") && [copies.value, document.querySelector("output").value]';
      await eventually(() => tab.evaluate(state)).toEqual(["3", "€48.00"]);
      expect(await tab.evaluate("window.sameDocument ?? false")).toBe(backForwardCache);
    });

    test("the first added book takes the focus, and the added books are there after Back", async () => {
      const { tab, books, back, more } = await open("/en");
      await more.press("Enter");
      await tab.locator("#results li:nth-child(7) a:focus").waitFor();
      await tab.keyboard.press("Enter");
      await tab.locator(".book").waitFor();
      await back();
      await eventually(books).toBe(12);
      expect([await more.count(), tab.problems]).toEqual([0, []]);
    });

    test("a search stays when the language changes, and after Back", async () => {
      const { tab, books, back } = await open("/en");
      const state = '[document.documentElement.lang, document.querySelector("[type=search]").value]';
      await tab.getByRole("searchbox").fill("kafka");
      await eventually(books).toBe(1);
      await tab.getByRole("link", { name: "Deutsch" }).click();
      await eventually(() => tab.evaluate(state)).toEqual(["de", "kafka"]);
      expect(await books()).toBe(1);
      await back();
      await eventually(() => tab.evaluate(state)).toEqual(["en", "kafka"]);
    });

    test.each([
      ["no network", (route) => route.abort()],
      ["a server's error", (route) => route.fulfill({ status: 500, body: "Internal Server Error" })],
    ])("with %s, a message shows until a request goes well", async (_, fail) => {
      const { tab, books } = await open("/en");
      await tab.route(/results/, fail, { times: 1 });
      await tab.getByRole("searchbox").fill("kafka");
      await tab.getByRole("alert").getByText("That did not load").waitFor();
      expect(await books()).toBe(6);
      await tab.getByRole("searchbox").press("Enter");
      await eventually(books).toBe(1);
      expect(await tab.getByRole("alert").count()).toBe(0);
    });
  });
}

import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { App } from "./app.ts";
import { launchBrowser } from "./browser.ts";

export { App };

/** An app that lasts as long as the running test. In `beforeAll`, use `new App()` and `close()`. */
export function createApp(...parameters: ConstructorParameters<typeof App>) {
  const app = new App(...parameters);
  onTestFinished(() => app.close());
  return app;
}

/** Call at the top of a test file. Gives a function that opens a URL in a tab, which lasts as long as the test. */
export function useBrowser(launchOptions?: Parameters<typeof launchBrowser>[0]) {
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close());
  return async (url: string, options?: BrowserContextOptions) => {
    const context = await (await (browser ??= launchBrowser(launchOptions))).newContext(options);
    onTestFinished(() => context.close());
    context.setDefaultTimeout(60_000);
    const tab = Object.assign(await context.newPage(), { problems: [] as string[] });
    tab.on("pageerror", (error) => tab.problems.push(error.message));
    tab.on("console", (message) => {
      if (message.type() === "error" && !message.location().url.endsWith("/favicon.ico"))
        tab.problems.push(message.text());
    });
    await tab.goto(url);
    return tab;
  };
}

/** Like `expect.poll`, with the patience that a loaded machine needs. */
export function eventually<Value>(read: () => Value | Promise<Value>) {
  return expect.poll(read, { timeout: 60_000, interval: 100 });
}

export function styleOf(tab: Page, selector: string, property: string) {
  return tab.locator(selector).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
}

export async function fetchText(url: string, init?: RequestInit) {
  return (await fetch(url, init)).text();
}

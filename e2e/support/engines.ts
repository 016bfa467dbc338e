// The little that tests need of a tab when they run in each browser engine. Playwright drives only its own build of
// Firefox, so the system's is driven by Puppeteer.
import puppeteer from "puppeteer-core";
import { afterAll, expect } from "vitest";
import { firefoxPath } from "../../scripts/browser-path.js";
import { launchBrowser } from "./browser.ts";

export type Engine = "Chromium" | "Firefox";

export const engines: Engine[] = firefoxPath() ? ["Chromium", "Firefox"] : ["Chromium"];

export interface Tab {
  /** Uncaught errors, and what the console shows as errors. */
  problems: string[];
  evaluate(run: (value: any) => unknown, value?: unknown): Promise<any>;
  /** Resolves once the page has a body, though it may still be streaming. */
  visit(url: string): Promise<void>;
  loaded(): Promise<void>;
}

/** Starts a headless Firefox that makes no requests of its own. */
function launchFirefox() {
  const switchedOff = [
    "app.normandy.enabled",
    "app.update.auto",
    "browser.region.update.enabled",
    "datareporting.healthreport.uploadEnabled",
    "datareporting.policy.dataSubmissionEnabled",
    "dom.push.enabled",
    "extensions.update.enabled",
    "network.captive-portal-service.enabled",
    "network.connectivity-service.enabled",
    "toolkit.telemetry.enabled",
  ];
  return puppeteer.launch({
    browser: "firefox",
    executablePath: firefoxPath(),
    timeout: 120_000,
    extraPrefsFirefox: {
      ...Object.fromEntries(switchedOff.map((name) => [name, false])),
      "network.dns.forceResolve": "127.0.0.1",
      // Each test has a port of its own, and a process for each would take most of the time.
      "fission.webContentIsolationStrategy": 0,
    },
  });
}

async function openTab(browser: any): Promise<Tab> {
  const page = await browser.newPage();
  const problems: string[] = [];
  const note = (text: string, url = "") => `${text} ${url}`.includes("/favicon.ico") || problems.push(text);
  page.on("pageerror", (error: Error) => note(error.message));
  page.on("console", (message: any) => {
    if (message.type() === "error") note(message.text(), message.location().url);
  });
  // A navigation may end the evaluation, which then counts as not yet.
  const until = (check: (value: any) => boolean, value?: string) =>
    expect.poll(() => page.evaluate(check, value), { timeout: 60_000, interval: 20 }).toBe(true);
  return {
    problems,
    evaluate: (run, value) => page.evaluate(run, value),
    async visit(url) {
      await page.evaluate((target: string) => void setTimeout(() => location.assign(target)), url);
      await until((target) => location.href === target && document.body !== null, url);
    },
    // An element's name may hide `document.readyState`.
    loaded: () => until(() => Reflect.get(Document.prototype, "readyState", document) === "complete"),
  };
}

/** Call at the top of a suite. Gives a function that returns the suite's one tab, with no problems noted. */
export function useEngine(engine: Engine): () => Promise<Tab> {
  let browser: Promise<{ close(): Promise<void> }> | undefined;
  let tab: Promise<Tab> | undefined;
  afterAll(async () => (await browser)?.close());
  return async () => {
    browser ??= engine === "Firefox" ? launchFirefox() : launchBrowser();
    const opened = await (tab ??= browser.then(openTab));
    await opened.visit("about:blank");
    opened.problems.length = 0;
    return opened;
  };
}

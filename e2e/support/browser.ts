import { chromium } from "playwright-core";
import { browserPath } from "../../scripts/browser-path.js";

/** Starts a headless Chromium that makes no requests of its own. Playwright turns the back/forward cache off. */
export function launchBrowser({ backForwardCache = false } = {}) {
  return chromium.launch({
    executablePath: browserPath(),
    ignoreDefaultArgs: backForwardCache ? ["--disable-back-forward-cache"] : [],
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      // The headless shell has a switch of its own for it.
      ...(backForwardCache ? ["--enable-bfcache", "--enable-features=BackForwardCache"] : []),
    ],
  });
}

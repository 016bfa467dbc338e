import { chromium } from "playwright-core";
import { browserPath } from "../../scripts/browser-path.js";

/** Starts a headless Chromium that makes no requests of its own. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: browserPath(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

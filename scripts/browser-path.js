import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const commands = [
  // The same engine without the browser's own windows, which each test's context would otherwise start.
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const applications = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/**
 * The Chrome or Chromium for tests: the one that `CHROME_PATH` names, else one on PATH, else one in its usual place.
 * @returns {string | undefined}
 */
export function browserPath() {
  const setting = process.env.CHROME_PATH;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`CHROME_PATH is ${setting}, but there is no such file.`);
    return setting;
  }
  return find(commands, applications);
}

/** The Firefox on PATH or in its usual place, if there is one. */
export function firefoxPath() {
  return find(["firefox", "firefox-esr", "firefox.exe"], ["/Applications/Firefox.app/Contents/MacOS/firefox"]);
}

/**
 * @param {string[]} names
 * @param {string[]} places
 */
function find(names, places) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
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
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...applications].find((path) => existsSync(path));
}

// Makes sure that the tests have a browser, and installs Debian's Chromium if there is none.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { browserPath } from "./browser-path.js";

if (!browserPath() && existsSync("/usr/bin/apt-get")) {
  const apt = `${process.getuid?.() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;
  execSync(`${apt} update && ${apt} install --yes --no-install-recommends chromium-headless-shell fonts-liberation`, {
    stdio: "inherit",
  });
}
if (!browserPath()) {
  console.error("The tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.");
  process.exit(1);
}

import { expect, test } from "vitest";
import { projectFiles } from "./project-files.ts";

const own = { version: "1.2.3", files: [], engines: { node: ">=20" }, dependencies: { srvx: "^1.0.0" } };

test.each([
  ["shop", "shop"],
  ["My Café (new)", "my-cafe-new"],
  [".hidden", "hidden"],
  ["本屋", "my-site"],
  ["tidos", "my-site"],
])("in the folder %s, the package is named %s", (folder, name) => {
  expect(JSON.parse(projectFiles(folder, "1.2.3", own)["package.json"]!).name).toBe(name);
});

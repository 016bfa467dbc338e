import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { createApp } from "./support/index.ts";
import { install } from "./support/install.ts";
import { run } from "./support/run.ts";

const worker = `import server from "./server.js";

export default {
  async test() {
    const request = new Request("http://localhost/", { headers: { "accept-language": "fr, de-AT;q=0.5" } });
    const response = await server.fetch(request).toResponse();
    console.log(await response.text());
  },
};`;

const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "app", worker = (modules = [(name = "worker.js", esModule = embed "dist/worker.js")], compatibilityDate = "2025-01-01")),
]);`;

test("the built server translates on workerd, which has no files and no Node modules", {
  timeout: 600_000,
}, async () => {
  const tools = await install(mkdtempSync(join(inject("scratch"), "workerd-")), { workerd: "1" });
  const app = createApp("translated").write({ "src/worker.js": worker, "config.capnp": config });
  await app.run("vite", "build", "--ssr", "src/worker.js");
  const { output } = await run(join(tools, "node_modules/.bin/workerd"), ["test", "config.capnp"], { cwd: app.root });
  expect(output).toContain('<html lang="de-AT">');
  expect(output).toContain("<h1>Servus, Ada!</h1>");
});

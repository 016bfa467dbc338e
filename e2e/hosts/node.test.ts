import { beforeAll, describe, expect, test } from "vitest";
import { installHost } from "../support/other-hosts.ts";
import { expectRegisterJob, loaders } from "../support/register-job.ts";

describe.each(["20.19.0", "22", "24", "26"])("tidos/register on Node %s", (node) => {
  let createApp;
  beforeAll(async () => {
    createApp = await installHost(`node ${node}`, { node });
  });

  test.each(Object.keys(loaders))("runs a script and a test file, %s", (loader) =>
    expectRegisterJob(createApp("job"), loader),
  );

  test("require() loads a component, or says why it cannot", async () => {
    const app = createApp({
      "Card.tidos": "<p>Card</p>",
      "main.cjs": 'console.log(require("tidos").view(require("./Card.tidos").default));',
    });
    const { output } = await app.attempt(...loaders.alone, "main.cjs");
    expect(output).toContain(node.startsWith("20") ? "Import it from an ES module" : "<p>Card</p>");
  });

  if (node.startsWith("20")) return;

  test("templates work in the TypeScript that Node runs by itself", async () => {
    const app = createApp({
      "main.ts":
        'import { html, view } from "tidos";\nconst text: string = "<";\nconsole.log(view(html`<p>${text}</p>`));',
    });
    expect((await app.run(...loaders.alone, "main.ts")).stdout).toBe("<p>&lt;</p>\n");
  });
});

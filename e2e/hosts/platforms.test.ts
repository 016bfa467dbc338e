import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { expectWholePage } from "../support/bundler-jobs.ts";
import { useBrowser } from "../support/index.ts";
import { installHost } from "../support/other-hosts.ts";
import { library } from "../support/register-job.ts";

const open = useBrowser();
const manual = readFileSync(new URL("../../docs/guides/platforms.md", import.meta.url), "utf8");
const styleModes = ["inline", "linked"];

// Each tool stays offline and on loopback.
vi.stubEnv("CLOUDFLARE_CF_FETCH_ENABLED", "false");
vi.stubEnv("WRANGLER_SEND_METRICS", "false");
vi.stubEnv("WRANGLER_SEND_ERROR_REPORTS", "false");
vi.stubEnv("DO_NOT_TRACK", "1");
vi.stubEnv("HOST", "127.0.0.1");
vi.stubEnv("PORT", "0");

/** The files that a section of the manual shows, with the plugin's `styles` option set. */
function filesOf(heading, styles) {
  const section = manual.split(/^## /m).find((text) => text.startsWith(heading));
  const blocks = [...section.matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm)];
  const options = styles === "inline" ? "" : JSON.stringify({ styles });
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text.replace("tidos()", `tidos(${options})`)]));
}

function expectNoServerCode(app, folder) {
  for (const name of app.list(folder)) expect(app.read(`${folder}/${name}`), name).not.toContain("Deployed");
}

describe.each(["7", "8"])("Cloudflare's plugin, on Vite %s", (vite) => {
  let createApp;
  beforeAll(async () => {
    createApp = await installHost(`cloudflare ${vite}`, { vite, node: "24", "@cloudflare/vite-plugin": "1.72" });
  });

  function offline(styles) {
    const options = "{ inspectorPort: false, remoteBindings: false, persistState: false }";
    const app = createApp("deployed").write(filesOf("Cloudflare", styles));
    app.isWrapper = true;
    return app.edit("vite.config.js", "cloudflare()", `cloudflare(${options})`);
  }

  test.each(styleModes)("serves the whole page from a build and in dev, with %s styles", async (styles) => {
    const app = offline(styles);
    await app.run("vite", "build");
    expectNoServerCode(app, "dist/client");
    await expectWholePage((await app.preview()).url, open, styles);
    await expectWholePage((await app.dev()).url, open, styles);
  });

  test("in dev, a page that workerd renders is checked across components", async () => {
    const app = offline("inline").write({
      "src/Home.tidos": '---\nimport Box from "./Box.tidos";\n---\n<p><Box /></p>',
      "src/Box.tidos": "<div>Box</div>",
    });
    const server = await app.dev();
    expect(await (await fetch(server.url)).text()).toContain("<p><div>Box</div></p>");
    await expect.poll(server.output, { timeout: 30_000 }).toMatch(/Box.tidos:1:1: .* at src.Home.tidos:4:1/);
  });

  test("serves a script when the app has no other file", async () => {
    const app = offline("inline").write({ "src/Home.tidos": '<script type="module" src="./menu.ts"></script>' });
    app.remove("public");
    await app.run("vite", "build");
    const tab = await open((await app.preview()).url);
    await expect.poll(() => tab.title(), { timeout: 60_000 }).toBe("Started");
  });
});

describe.each([
  { nitro: "3.0.0", vite: "7" },
  { nitro: "3.0.261103-rc", vite: "8" },
])("nitro $nitro, on Vite $vite", (versions) => {
  let createApp;
  beforeAll(async () => {
    createApp = await installHost(`nitro ${versions.nitro}`, { ...versions, node: "24" });
  });

  async function expectServed(app, styles) {
    // In dev nitro loads its own files through Vite, and here they are installed above the app.
    app.edit("vite.config.js", "plugins", 'server: { fs: { allow: [".."] } }, plugins');
    await app.run("vite", "build");
    expectNoServerCode(app, ".output/public");
    app.write({ "announce.js": readFileSync(new URL("../apps/servers/announce.js", import.meta.url)) });
    await expectWholePage((await app.serve("--import", "./announce.js", ".output/server/index.mjs")).url, open, styles);
    await expectWholePage((await app.dev()).url, open, styles);
  }

  test.each(styleModes)("serves the whole page from the ssr environment, with %s styles", (styles) =>
    expectServed(createApp("deployed").write(filesOf("nitro", styles)), styles),
  );

  test.each(styleModes)("serves the whole page from one of its own routes, with %s styles", (styles) => {
    const app = createApp("deployed").write(filesOf("nitro", styles));
    const config = app.read("vite.config.js").replace(/environments:.*/, 'nitro: { serverDir: "./", srcDir: "./" },');
    const route =
      'import { Button } from "acme-ui";\nimport server from "../src/server.ts";\nexport default () => Button && server.fetch();';
    app.write(library).edit("package.json", '"tidos"', '"acme-ui": "1", "tidos"');
    return expectServed(app.write({ "vite.config.js": config, "routes/index.ts": route }), styles);
  });
});

describe("Hono's dev server", () => {
  let createApp;
  beforeAll(async () => {
    createApp = await installHost("hono", { vite: "8", hono: "4", "@hono/vite-dev-server": "0.26" });
  });

  test.each(styleModes)("serves the whole page, with %s styles", async (styles) => {
    const app = createApp("deployed").write(filesOf("Hono's dev server", styles));
    await expectWholePage((await app.dev()).url, open, styles);
  });
});

import { pathToFileURL } from "node:url";
import { createRequire } from "node:module";
import { expect } from "vitest";
import type { App } from "./index.ts";

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const imports = (...modules: string[]) => modules.flatMap((name) => ["--import", name]);

/** Node's flags for each way to load the hooks. */
export const loaders = {
  alone: imports("tidos/register"),
  "after tsx": imports(tsx, "tidos/register"),
  "before tsx": imports("tidos/register", tsx),
};

export const library = {
  "node_modules/acme-ui/package.json": JSON.stringify({
    name: "acme-ui",
    version: "1.0.0",
    type: "module",
    exports: { ".": "./index.js", "./icon.svg": "./icons/icon.svg" },
    peerDependencies: { tidos: "*" },
  }),
  "node_modules/acme-ui/index.js": `import { html } from "tidos";
    export { default as Button } from "./Button.tidos";
    export const rule = () => html\`<hr title=\${"a & b"}>\`;`,
  "node_modules/acme-ui/Button.tidos": "<button>{props.children}</button><style>button { color: plum }</style>",
  "node_modules/acme-ui/icons/icon.svg": '<svg xmlns="http://www.w3.org/2000/svg"><circle r="1"/></svg>',
};

/** Runs the script and the test file of the app `job`. Beside tsx, they also import TypeScript. */
export async function expectRegisterJob(app: App, loader: keyof typeof loaders) {
  const flags = loaders[loader];
  const entry = loader === "alone" ? "job.js" : "typed-job.ts";
  const { stdout, output } = await app.write(library).run(...flags, entry);
  expect(output).toBe(stdout);
  const report = JSON.parse(stdout);

  expect(report.mail).toContain('<html lang="de">');
  expect(report.mail).toMatch(/<h1 class="tidos-\w+">Hallo, A &amp; B!<\/h1>/);
  for (const css of ["color:teal", "margin-top:7px", "color:plum"]) expect(report.mail).toContain(css);
  expect(report.mail).toMatch(/<p>A &amp; B<\/p>\s*<button class="tidos-\w+">Go<\/button>\s*<hr title="a &amp; b">/);
  expect(report.mail).toMatch(/<svg[^>]* width="9"[^>]*><circle r="1"/);
  expect(report.subject).toBe("Hallo, A & B!");
  expect(report.text).toBe("# A & B <b>\n");
  expect(report.feed).toContain("<title>A &amp; B</title>");
  expect(report.componentStack).toMatch(/src\/Broken\.tidos:5:/);
  expect(report.templateStack).toMatch(/src\/note\.js:6:/);
  if (loader !== "alone") {
    expect(report.typed).toBe("<p>Red <b>a &lt; b</b></p>");
    expect(report.typedStack).toMatch(/src\/typed\.ts:11:/);
  }

  expect((await app.run(...flags, "--test", "mail.node-test.js")).stdout).toMatch(/ pass 1$/m);
}

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { component } from "./cases.ts";
import { startLanguageServer } from "./language-server.ts";
import { makeProject, repository, runCommand, strictest } from "./project.ts";

const home = component(
  'import Logo from "ui/Logo.tidos";',
  '<Logo /><img>\n<iframe />\n<a herf="/">a</a>\n{/* tidos-ignore unknown-element */}<buton />',
);
const files = {
  "tsconfig.json": { compilerOptions: { ...strictest, noEmit: true }, contentMappers: [{ package: "tidos" }] },
  "node_modules/ui/package.json": { name: "ui", type: "module" },
  "node_modules/ui/Logo.tidos": "<img>",
  "Home.tidos": home,
  "part.ts": 'import { html } from "tidos";\nexport const part = html`<p role="alret">a</p>`;',
};
const config = {
  "vite.config.js": `import tidos from "tidos/vite";
export default { plugins: [tidos({ warnings: { "missing-alt": "error", "missing-title": "off" } })] };`,
};

const summary = ({ findings }) => findings.map(({ place, severity, code }) => `${place} ${severity} ${code}`).sort();

test("warnings fail neither tidos check nor plain tsc", async () => {
  const folder = makeProject(files);
  const result = await runCommand(folder);
  expect(summary(result)).toEqual([
    "Home.tidos:4:9 warning missing-alt",
    "Home.tidos:5:1 warning missing-title",
    "Home.tidos:6:4 warning unknown-attribute",
    "part.ts:2:35 warning unknown-role",
  ]);
  const tsc = [join(repository, "node_modules/typescript/bin/tsc"), "--runExternalCode"];
  const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8" });
  expect([result.status, status, stdout]).toEqual([0, 0, ""]);
});

test("a slot attribute is told where the component takes such a slot, and fails no program", async () => {
  const folder = makeProject({
    "tsconfig.json": files["tsconfig.json"],
    "Card.tidos": component(
      `import type { Html, HTMLAttributes } from "tidos";
interface Props extends HTMLAttributes<"div"> { icon?: Html; row?: (index: number) => Html }`,
      "{props.icon}{props.row?.(1)}<my-card>{props.children}</my-card>",
    ),
    "Loose.tidos": '<my-card>{props["children"]}</my-card>',
    "Reads.tidos": component("const { icon, children, end } = props;", "{icon}{children}{end}"),
    "Home.tidos": component(
      'import Card from "./Card.tidos"; import Loose from "./Loose.tidos"; import Reads from "./Reads.tidos";',
      `<Card><i slot="icon" /></Card>
<Card>{#if Math.random()}<Loose slot="row" />{/if}</Card>
<Card><i slot="prefix" /><i slot="other" /><my-icon><i slot="icon" /></my-icon></Card><Loose><i slot="icon" /></Loose>
<Card>{/* tidos-ignore slot-attribute */}<i slot="icon" /></Card>
<Reads><i slot="icon" /><i slot="end" /><i slot="other" /></Reads>`,
    ),
  });
  const result = await runCommand(folder);
  expect(summary(result)).toEqual([
    "Home.tidos:4:16 warning slot-attribute",
    "Home.tidos:5:39 warning slot-attribute",
    "Home.tidos:8:17 warning slot-attribute",
    "Home.tidos:8:34 warning slot-attribute",
  ]);
  expect(result.output).toContain("{#slot:icon} … {/slot}");
  const tsc = [join(repository, "node_modules/typescript/bin/tsc"), "--runExternalCode"];
  expect([result.status, spawnSync(process.execPath, tsc, { cwd: folder }).status]).toEqual([0, 0]);
});

test("tidos check reads the plugin's option", async () => {
  const result = await runCommand(makeProject({ ...files, ...config }));
  expect(summary(result)).toEqual([
    "Home.tidos:4:9 error missing-alt",
    "Home.tidos:6:4 warning unknown-attribute",
    "part.ts:2:35 warning unknown-role",
  ]);
  expect(result.status).toBe(1);
});

test("the editor shows each warning with its code, at the level that the option gives", async () => {
  const server = await startLanguageServer(makeProject({ ...files, ...config }));
  const shown = async (file, text) =>
    (await server.ask("diagnostic", file, text)).items
      .filter(({ severity }) => severity <= 2)
      .map(
        ({ range: { start, end }, severity, message }) =>
          `${start.line + 1}:${start.character}-${end.character} ${severity === 1 ? "error" : "warning"} ${/\S+$/.exec(message)}`,
      );
  try {
    expect(await shown("Home.tidos", home)).toEqual([
      "4:8-12 error (missing-alt)",
      "6:3-7 warning (unknown-attribute)",
    ]);
    expect(await shown("node_modules/ui/Logo.tidos", "<img>")).toEqual([]);
  } finally {
    await server.stop();
  }
});

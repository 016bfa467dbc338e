import { expect, test } from "vitest";
import { createApp, eventually } from "./support/index.ts";

test("watch mode follows components and scopedCss() files, and survives a mistake", async () => {
  const app = createApp("card");
  const watcher = await app.start(/created rolled/, "rollup", "--config", "--watch");
  const printed = () => eventually(async () => (await app.attempt("rolled/print.js")).stdout);
  await printed().toContain("teal");
  app.edit("Card.tidos", "teal", "plum");
  await printed().toContain("plum");
  app.edit("home.css", "7px", "8px");
  await printed().toContain("8px");
  app.edit("Card.tidos", "</h2>", "</h3>");
  await eventually(watcher.output).toMatch(/Card\.tidos:5:/);
  app.edit("Card.tidos", "</h3>", "!</h2>");
  await printed().toContain("One!");
});

test.each(["/^tidos/", '"tidos"'])("the runtime stays outside the bundle if %s is external", async (pattern) => {
  const app = createApp("card").edit("rollup.config.js", "plugins", `external: [${pattern}], plugins`);
  await app.run("rollup", "--config");
  expect(app.read("rolled/print.js")).toMatch(/from 'tidos\/internal'/);
  expect((await app.run("rolled/print.js")).stdout).toContain("teal");
});

test("relative URLs stay as written, with a warning at their line", async () => {
  const app = createApp("card")
    .edit("Home.tidos", "---\n<head>", 'import url from "./menu.js?client";\n---\n<head>')
    .edit("Home.tidos", "</main>", '<img src="./dot.png" alt={url}></main>');
  const { output } = await app.run("rollup", "--config");
  expect(output).toContain('Rollup leaves "./dot.png" as written');
  expect(output).toContain('Rollup leaves "./menu.js" as written');
  expect(output).toMatch(/Home\.tidos:11:/);
  expect((await app.run("rolled/print.js")).stdout).toContain('<img src="./dot.png" alt="./menu.js">');
});

import { expect, test } from "vitest";
import { appearanceOf, backgroundWidth } from "./support/appearance.ts";
import { createApp, eventually, styleOf, useBrowser } from "./support/index.ts";

const open = useBrowser();

async function openBoth(app, path) {
  await app.run("vite", "build");
  return [await open((await app.dev()).url + path), await open((await app.preview()).url + path)];
}

test("Sass, PostCSS, @import and url() run before scoping, alike in dev and in the build", async () => {
  const app = createApp("pipeline");
  app.write({ "src/parts/tile (1).svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' });
  const [dev, built] = await openBoth(app, "/shop/a/b");
  for (const tab of [dev, built]) {
    for (const [index, selector] of ["#item", "#heading", "#imported", "#deep"].entries()) {
      expect(await styleOf(tab, selector, "color")).toBe(`rgb(${index + 1}, 0, 0)`);
    }
    expect(await styleOf(tab, "#menu", "padding-left")).toBe("5px");
    expect(await styleOf(tab, "#item", "margin-top")).toBe("6px");
    expect(await styleOf(tab, "body", "margin-top")).toBe("3px");
    expect(await backgroundWidth(tab, "#dotted")).toBe(4);
    expect(await backgroundWidth(tab, "#panel")).toBe(9);
    expect(await styleOf(tab, "#stranger h3", "color")).toBe("rgb(0, 0, 0)");
    expect(await styleOf(tab, "#stranger em", "color")).toBe("rgb(0, 0, 0)");
    expect(await tab.getAttribute("#panel b", "class")).toBeNull();
    expect(tab.problems).toEqual([]);
  }
  expect(await styleOf(built, "#dotted", "background-image")).toMatch(/\/shop\/assets\/dot-[\w-]+\.svg/);
  expect(await appearanceOf(built)).toEqual(await appearanceOf(dev));
});

test("an @import that names a route of the app takes effect, also in the second style", async () => {
  const app = createApp("card").write({
    "Home.tidos": `<p>Text</p><b>Bold</b><i>Slanted</i>
      <style>p { top: 0 }</style>
      <style>@import url(/fonts.css); @import "/public.css"; p { left: 0 }</style>
      <style lang="scss">@import url("/theme?name=dark");</style>`,
    "public/public.css": "b { color: rgb(2, 0, 0) }",
    "server.js": `import { page } from "tidos";
      import Home from "./Home.tidos";
      const css = (text) => new Response(text, { headers: { "content-type": "text/css" } });
      const routes = { "/fonts.css": "p { color: rgb(1, 0, 0) }", "/theme": "i { color: rgb(3, 0, 0) }" };
      export default {
        fetch(request) {
          const text = routes[new URL(request.url).pathname];
          return text ? css(text) : page(Home);
        },
      };`,
  });
  for (const tab of await openBoth(app, "/")) {
    for (const [index, selector] of ["p", "b", "i"].entries()) {
      expect(await styleOf(tab, selector, "color")).toBe(`rgb(${index + 1}, 0, 0)`);
    }
  }
});

test("a scopedCss() file that is named like a CSS module keeps its classes, and follows its partials", async () => {
  const app = createApp("card").write({
    "Home.tidos": '<div class={scopedCss("./home.module.scss")}><p class="note">Text</p></div>',
    "home.module.scss": '@use "./colors"; & .note { color: colors.$brand }',
    "_colors.scss": "$brand: rgb(1, 0, 0);",
  });
  const [dev, built] = await openBoth(app, "/");
  for (const tab of [dev, built]) expect(await styleOf(tab, "p", "color")).toBe("rgb(1, 0, 0)");
  app.edit("_colors.scss", "1, 0", "1, 9");
  await eventually(() => styleOf(dev, "p", "color")).toBe("rgb(1, 9, 0)");
});

test("Tailwind's @apply works, and with cssLayer its utilities win", async () => {
  const app = createApp("tailwind");
  const [dev, built] = await openBoth(app, "/");
  for (const tab of [dev, built]) {
    expect(await styleOf(tab, "#root", "margin-top")).toBe("4px");
    expect(await styleOf(tab, "#applied", "color")).toBe("rgb(1, 2, 3)");
    expect(await styleOf(tab, "#applied", "padding-top")).toBe("8px");
    expect(await styleOf(tab, "#utility", "padding-top")).toBe("32px");
    expect(await styleOf(tab, "#raw", "display")).toBe("block");
  }
  expect(await appearanceOf(built)).toEqual(await appearanceOf(dev));

  await dev.evaluate("window.untouched = true");
  app.edit("src/Home.tidos", "p-2", "p-3");
  await eventually(() => styleOf(dev, "#applied", "padding-top")).toBe("12px");
  app.edit("src/app.css", "rgb(1, 2, 3)", "rgb(4, 5, 6)");
  await eventually(() => styleOf(dev, "#applied", "color")).toBe("rgb(4, 5, 6)");
  expect(await dev.evaluate("window.untouched")).toBe(true);
  app.edit("src/Home.tidos", "p-8", "p-10");
  await eventually(() => styleOf(dev, "#utility", "padding-top")).toBe("40px");
});

test("Tailwind can be a global style, which follows the classes in other files", async () => {
  const app = createApp("tailwind").write({
    "src/Part.tidos": '<p class="p-8">Part</p>',
    "src/Home.tidos":
      '---\nimport Part from "./Part.tidos";\n---\n<Part />\n<style global>@import "./app.css";</style>',
  });
  const [dev, built] = await openBoth(app, "/");
  for (const tab of [dev, built]) expect(await styleOf(tab, "p", "padding-top")).toBe("32px");
  app.edit("src/Part.tidos", "p-8", "p-10");
  await eventually(() => styleOf(dev, "p", "padding-top")).toBe("40px");
});

test("a build tells of URLs that are not built and of a scopedCss() file's mistakes, but not of :global()", async () => {
  const app = createApp("card")
    .edit("vite.config.js", "plugins:", 'css: { transformer: "lightningcss" }, plugins:')
    .write({
      "a.png": "",
      "a.css": "& { colr: red }",
      "_partial.scss": "p :global(b) { top: 0 }",
      "Home.tidos": `<p class={scopedCss("./a.css")} style="background: url(./a.png), url(./served.png)"></p>
        <style>p :global(a) { top: 0 } p:unheard-of { top: 0 }</style>
        <style lang="scss">@use "./partial";</style>`,
    });
  const { output } = await app.run("vite", "build");
  expect(output).toMatch(/Home\.tidos:1:\d+: "\.\/a\.png" is sent as written.*\[unbuilt-url\]/);
  expect(output).toMatch(/a\.css:1:5: .*\[unknown-css-property\]/);
  expect(output).toContain("'unheard-of' is not recognized");
  expect(output).not.toMatch(/'global'|"\.\/served\.png"/);
});

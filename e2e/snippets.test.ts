// A route answers htmx with a snippet of a file that the open page has never rendered.
import { expect, test } from "vitest";
import { createApp, eventually, styleOf, useBrowser } from "./support/index.ts";
import { withStyles } from "./support/mounting.ts";

const open = useBrowser();

async function addTwoRows(url: string) {
  const tab = await open(url);
  for (const count of [1, 2]) {
    await tab.click("button");
    await eventually(() => tab.locator("li").count()).toBe(count);
  }
  await eventually(() => styleOf(tab, "li:last-of-type label", "color")).toBe("rgb(1, 0, 0)");
  await eventually(() => styleOf(tab, "button", "color")).toBe("rgb(2, 0, 0)");
  await eventually(() => tab.title()).toBe("+");
  const ownsItsInput = (labels) => labels.map((label) => label.control === label.nextSibling);
  expect(await tab.$$eval("label", ownsItsInput)).toEqual([true, true]);
  expect(await tab.innerText("body")).not.toContain("script ran");
  return tab;
}

test.each(["inline", "linked"])(
  "in a build with %s styles, it brings the file's styles and its own script",
  async (styles) => {
    const app = withStyles(createApp("snippets"), styles);
    await app.run("vite", "build");
    const tab = await addTwoRows((await app.preview()).url);
    expect(tab.problems).toEqual([]);
  },
);

test.each(["inline", "linked"])("in dev with %s styles, it does too, and follows each edit", async (styles) => {
  const app = withStyles(createApp("snippets"), styles);
  const tab = await addTwoRows((await app.dev()).url);
  app.edit("src/List.tidos", "rgb(1, 0, 0)", "rgb(1, 9, 0)");
  await eventually(() => styleOf(tab, "li:first-of-type label", "color")).toBe("rgb(1, 9, 0)");
  expect(await tab.locator("li").count()).toBe(2);

  const reloaded = tab.waitForEvent("load");
  app.edit("src/List.tidos", "{name}</label>", "Dear {name}</label>");
  await reloaded;
  await tab.click("button");
  await eventually(() => tab.innerText("label")).toBe("Dear Ada");
  expect(tab.problems).toEqual([]);
});

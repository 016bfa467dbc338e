import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll } from "vitest";
import { renderPage } from "../../packages/compiler/test/render.ts";
import { launchBrowser } from "./browser.ts";

/** Renders markup as a document. Of `files`, those named like `Card` are components that it can use as they are. */
export async function renderDocument(markup: string, files: Record<string, string> = {}): Promise<string> {
  const isComponent = (name: string) => !name.includes(".");
  const imports = Object.keys(files)
    .filter(isComponent)
    .map((name) => `import ${name} from "./${name}.tidos";\n`);
  const others = Object.entries(files).map(([name, source]) => [isComponent(name) ? `${name}.tidos` : name, source]);
  const main = imports.length > 0 ? `---\n${imports.join("")}---\n${markup}` : markup;
  return (await renderPage({ "main.tidos": main, ...Object.fromEntries(others) })).toString();
}

/** Gives the tests around it one tab, which is offline. */
export function useStyledTab() {
  let browser: Browser;
  let tab: Page;
  beforeAll(async () => {
    browser = await launchBrowser();
    tab = await browser.newPage({ offline: true });
  });
  afterEach(() => tab.emulateMedia({ media: null }));
  afterAll(() => browser.close());

  return {
    tab: () => tab,
    load: (html: string) => tab.setContent(html),
    open: async (markup: string, files?: Record<string, string>) => tab.setContent(await renderDocument(markup, files)),
    /** The computed value of a property, for each element that the selector finds. */
    computed: (selector: string, property: string, pseudo = "") =>
      tab.$$eval(
        selector,
        (elements, asked) =>
          elements.map((one) => getComputedStyle(one, asked.pseudo).getPropertyValue(asked.property)),
        { property, pseudo },
      ),
  };
}

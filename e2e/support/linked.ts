import type { Page } from "playwright-core";
import { App } from "./app.ts";

/** The app in `apps/linked`, with a component library installed. */
export function createLinkedApp() {
  const library = {
    name: "badges",
    version: "1.0.0",
    type: "module",
    main: "index.js",
    peerDependencies: { tidos: "*" },
  };
  return new App("linked").write({
    "package.json": JSON.stringify({ name: "app", type: "module", dependencies: { tidos: "*", badges: "1" } }),
    "node_modules/badges/package.json": JSON.stringify(library),
    "node_modules/badges/index.js": 'export { default as Badge } from "./Badge.tidos";',
    "node_modules/badges/Badge.tidos": "<mark>Badge</mark><style>mark { letter-spacing: 9px }</style>",
  });
}

/** Puts markup into the page's `#slot`, as a swap does. */
export function swapIn(tab: Page, markup: string) {
  return tab.$eval("#slot", (slot, html) => void (slot.innerHTML = html), markup);
}

/** The names of the scripts that have run, in order. */
export function scriptsRun(tab: Page) {
  return tab.evaluate<string[]>("globalThis.ran ?? []");
}

/** A text for each element, shadow roots included, with all of its computed styles and these custom properties. */
export async function computedStyles(tab: Page, customProperties: string[] = []) {
  const { distinct, indexes } = await tab.evaluate(async (custom) => {
    await document.fonts.ready;
    // A large page paints while it is parsed, so a radio button that a later one unchecks may be in mid-transition.
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith("--")).concat(custom);
    const elementsIn = (parent: ParentNode): Element[] =>
      [...parent.querySelectorAll("*:not(head, head *, link, style, script)")].flatMap((element) => [
        element,
        ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
      ]);
    // Most elements look like some other, and a large page's texts would be too much for one message.
    const texts = new Map<string, number>();
    const indexes = elementsIn(document).map((element) => {
      const style = getComputedStyle(element);
      const text = [element.localName, ...names.map((name) => `${name}: ${style.getPropertyValue(name)}`)].join("\n");
      if (!texts.has(text)) texts.set(text, texts.size);
      return texts.get(text)!;
    });
    return { distinct: [...texts.keys()], indexes };
  }, customProperties);
  return indexes.map((index) => distinct[index]!);
}

import type { Page } from "playwright-core";

/** Each element's classes and computed styles, and the page's styles in order. URLs differ between dev and a build. */
export function appearanceOf(tab: Page) {
  return tab.evaluate(() => {
    const withoutUrls = (css: string) => css.replace(/url\((?:"[^"]*"|[^)]*)\)/g, "url()");
    const elements = [...document.querySelectorAll("body, body *")].map((element) => {
      const style = getComputedStyle(element);
      const names = [...style].filter((name) => !name.startsWith("--"));
      return [
        element.localName,
        element.className,
        ...names.map((name) => `${name}: ${withoutUrls(style.getPropertyValue(name))}`),
      ];
    });
    const styles = [...document.querySelectorAll("style")].map(
      ({ textContent }) => /tidos-\w+/.exec(textContent)?.[0] ?? "global",
    );
    return { elements, styles };
  });
}

/** The width of the image that an element has as its background, which fails unless the image loads. */
export function backgroundWidth(tab: Page, selector: string) {
  return tab.locator(selector).evaluate(async (element) => {
    const image = new Image();
    image.src = JSON.parse(getComputedStyle(element).backgroundImage.slice(4, -1));
    await image.decode();
    return image.naturalWidth;
  });
}

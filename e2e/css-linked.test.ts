import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, optimizeLinkedCss } from "#compiler";
import { useStyledTab } from "./support/styles.ts";

const { tab } = useStyledTab();
const options = { targets: { chrome: 111 << 16, firefox: 114 << 16, safari: 16 << 16 }, minify: true };

/** The computed values that the rules for each selector give an element. A rule in a group counts as applied. */
function computedBySelector(css: string) {
  return tab().evaluate((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    const declarations = new Map<string, string>();
    const visit = (rule: CSSRule): void => {
      if (rule instanceof CSSStyleRule) {
        declarations.set(rule.selectorText, `${declarations.get(rule.selectorText) ?? ""}${rule.style.cssText}`);
      } else if (rule instanceof CSSGroupingRule) for (const inner of rule.cssRules) visit(inner);
    };
    for (const rule of sheet.cssRules) visit(rule);
    const element = document.body.appendChild(document.createElement("div"));
    const entries = [...declarations].map(([selector, cssText]) => {
      element.style.cssText = cssText;
      const computed = getComputedStyle(element);
      return [selector, [...element.style].sort().map((name) => `${name}: ${computed.getPropertyValue(name)}`)];
    });
    return Object.fromEntries(entries) as Record<string, string[]>;
  }, css);
}

test.each(["govuk-frontend/dist/govuk/govuk-frontend.min.css", "@picocss/pico/css/pico.css"])(
  "%s computes to the same values after it is minified for linking",
  async (path) => {
    const source = readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
    const inline = compile(`<p></p><style>${source}</style>`, { filename: "A.tidos" }).css;
    const linked = optimizeLinkedCss(inline, options);
    const expected = await computedBySelector(inline);
    const actual = await computedBySelector(linked);
    // lightningcss splits a few selector lists, which leaves their rules nothing to be compared with.
    const shared = Object.keys(expected).filter((selector) => selector in actual);
    expect(linked).not.toBe(inline);
    expect(shared.length).toBeGreaterThan(Object.keys(expected).length * 0.9);
    for (const selector of shared) expect(actual[selector], selector).toEqual(expected[selector]);
  },
);

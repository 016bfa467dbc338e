// For the tests of the app in `apps/navigation`.
import type { Page } from "playwright-core";
import { App } from "./app.ts";
import { publicFiles } from "./deployments.ts";
import { eventually } from "./index.ts";

export function createNavigationApp() {
  return new App("navigation").write(publicFiles());
}

/** The custom properties that are set on an element, of those that are asked for. */
export function valuesOf(tab: Page, selector: string, ...names: string[]) {
  const read = ([selector, ...names]: string[]) => {
    const style = getComputedStyle(document.querySelector(selector)!);
    return Object.fromEntries(
      names.map((name) => [name, style.getPropertyValue(`--${name}`)]).filter(([, value]) => value),
    );
  };
  // A swap or a full load may be under way.
  return tab.evaluate(read, [selector, ...names]).catch(() => undefined);
}

/** Waits until the page with this heading is shown, and its library is ready for the next click. */
export function arrivalAt(tab: Page, heading: string) {
  const read = () => {
    const isBusy = document.querySelector(
      ".htmx-added, .htmx-settling, .htmx-request, [aria-busy], [data-turbo-preview]",
    );
    return (
      document.readyState === "complete" &&
      !isBusy &&
      !(window as any).isLeaving &&
      document.querySelector("h1")?.textContent
    );
  };
  return eventually(() => tab.evaluate(read).catch(() => undefined)).toBe(heading);
}

/** Without the pointer, since Turbo fetches a link that it rests on. */
export function click(tab: Page, id: string) {
  return tab.evaluate((id) => void setTimeout(() => document.getElementById(id)!.click()), id);
}

export async function visit(tab: Page, name: string) {
  await click(tab, name);
  await arrivalAt(tab, name);
}

export async function goBack(tab: Page, heading: string) {
  await tab.evaluate("setTimeout(() => history.back())");
  await arrivalAt(tab, heading);
}

/** Call it on a new tab. `isSameDocument()` then tells whether there has been a full load, or one has begun. */
export async function markDocument(tab: Page) {
  await tab.evaluate('window.isMarked = true; addEventListener("beforeunload", () => (window.isLeaving = true))');
  return () => tab.evaluate<boolean>("Boolean(window.isMarked && !window.isLeaving)");
}

import { copyClasses, openShadowRoots } from "./classes.ts";
import { copyLinkedStructure, isLinked } from "./linked.ts";
import { withoutMap } from "./map-comment.ts";
import type { StyleChange } from "./messages.ts";
import { nonce } from "./nonce.ts";

/**
 * Brings the page's styles up to date, and returns false if that takes a reload.
 * It finds a `<style>` by its text, so dev needs no attribute that a build lacks.
 */
export async function applyStyles(changes: StyleChange[]): Promise<boolean> {
  let fresh: Document | undefined;
  for (const change of changes) {
    const shown = stylesIn(document, change.before);
    if (!change.isStructural) {
      for (const style of [...shown, ...openShadowRoots(document).flatMap((root) => stylesIn(root, change.before))]) {
        style.textContent = change.after[change.before.map(withoutMap).indexOf(withoutMap(style.textContent))]!;
      }
    } else if (isLinked()) {
      fresh ??= await fetchPage();
      if (!fresh || !copyLinkedStructure(change.classes, fresh)) return false;
    } else if (shown.length > 0 || !change.before.some(Boolean)) {
      // Only the server knows which of the page's elements the file wrote.
      fresh ??= await fetchPage();
      if (!fresh || !applyStructuralChange(change, shown, fresh)) return false;
    }
  }
  return true;
}

function applyStructuralChange({ classes, after }: StyleChange, shown: HTMLStyleElement[], fresh: Document): boolean {
  const wanted = stylesIn(fresh, after);
  // The component was swapped in as a fragment, so the page's own URL does not render it.
  if (wanted.length === 0 && shown.length > 0 && after.some(Boolean)) return false;
  if (!copyClasses(fresh.documentElement, document.documentElement, classes)) return false;

  for (const style of shown) style.remove();
  const order = [...fresh.querySelectorAll("style")];
  for (const style of wanted) {
    const later = order.slice(order.indexOf(style) + 1).map(({ textContent }) => textContent);
    const copy = document.createElement("style");
    copy.nonce = nonce;
    if (style.media) copy.media = style.media;
    copy.textContent = style.textContent;
    document.head.insertBefore(copy, stylesIn(document.head, later)[0] ?? null);
  }
  return true;
}

function stylesIn(parent: ParentNode, texts: string[]): HTMLStyleElement[] {
  const wanted = new Set(texts.filter(Boolean).map(withoutMap));
  return [...parent.querySelectorAll("style")].filter(({ textContent }) => wanted.has(withoutMap(textContent)));
}

async function fetchPage(): Promise<Document | undefined> {
  const response = await fetch(location.href, { headers: { accept: "text/html" }, cache: "no-store" });
  if (response.status >= 500 || response.redirected) return undefined;
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

// Style updates for a page with `styles: "linked"`, whose CSS is in files that the dev server makes.
import type { LoaderRoot } from "#runtime/facts";
import { copyClasses, openShadowRoots } from "./classes.ts";
import { nonce } from "./nonce.ts";

const ownLink = 'link[rel=stylesheet][href*="/@tidos/linked/"]';

export function isLinked(): boolean {
  return document.head.querySelector(ownLink) !== null;
}

/** From the attribute, as a link in a `<template>` has no base URL. */
function withoutQuery(link: HTMLLinkElement): string {
  return new URL(link.getAttribute("href")!, location.href).href.split("?")[0]!;
}

function ownLinks(parent: ParentNode): HTMLLinkElement[] {
  return [...parent.querySelectorAll<HTMLLinkElement>(ownLink)];
}

/** A link to the latest version of the same file. */
function freshCopy(link: HTMLLinkElement): HTMLLinkElement {
  const copy = document.createElement("link");
  copy.rel = "stylesheet";
  copy.href = `${withoutQuery(link)}?t=${Date.now()}`;
  copy.nonce = nonce;
  if (link.media) copy.media = link.media;
  return copy;
}

/** The old link stays until the new one has loaded, so that the page is never unstyled. */
function reload(link: HTMLLinkElement): Promise<void> {
  const copy = freshCopy(link);
  link.after(copy);
  return new Promise((resolve) => {
    copy.addEventListener("load", () => resolve(link.remove()));
    copy.addEventListener("error", () => resolve(copy.remove()));
  });
}

/** Gives the loader its new table, by which it replaces the head's links. Those in shadow roots are loaded again here. */
export async function updateLinkedFiles(): Promise<void> {
  const loader = document.querySelector<HTMLScriptElement>('script[src$="/@tidos/linked/loader.js"]');
  if (!loader) return;
  const reloads = openShadowRoots(document).flatMap((root) => ownLinks(root).map((link) => reload(link)));
  const updateUrl = new URL(`update.js?t=${Date.now()}`, loader.src).href;
  const [update] = await Promise.all([updateUrl, loader.src].map((url) => import(/* @vite-ignore */ url)));
  // The versions from earlier edits would pile up.
  for (const link of ownLinks(document.head)) if (link.sheet?.disabled) link.remove();
  (document.documentElement as LoaderRoot).tidos!(update);
  await Promise.all(reloads);
}

/** Adds the links that a fresh render has and a live shadow root lacks. */
function addLinks(fresh: ParentNode, live: ParentNode): void {
  const wanted = ownLinks(fresh);
  for (const [index, link] of wanted.entries()) {
    const shown = ownLinks(live);
    const find = (other: HTMLLinkElement): HTMLLinkElement | undefined =>
      shown.find((each) => withoutQuery(each) === withoutQuery(other));
    if (find(link)) continue;
    const next = wanted
      .slice(index + 1)
      .map(find)
      .find(Boolean);
    if (next) next.before(freshCopy(link));
    else shown.at(-1)?.after(freshCopy(link));
  }
}

/** Takes one file's classes, and any new links, from a fresh render. Returns false if that takes a reload. */
export function copyLinkedStructure(classes: string[], fresh: Document): boolean {
  const selector = `[class*=${classes[0]}]`;
  // The component was swapped in as a fragment, so the page's own URL does not render it.
  if (document.querySelector(selector) && !fresh.querySelector(selector)) return false;
  const marker = [...fresh.querySelectorAll("[tidos]")].at(-1);
  marker?.remove();
  if (!copyClasses(fresh.documentElement, document.documentElement, classes, addLinks)) return false;
  // The loader reads a marker that comes in the place of its comment, and links what that lists.
  const anchor = [...document.body.childNodes].findLast((node) => node instanceof Comment && node.data === "tidos");
  if (marker) anchor?.replaceWith(marker);
  return true;
}

// Style updates for a page with `styles: "linked"`, whose CSS is in files that the dev server makes.
import type { LoaderTable } from "#runtime/facts";
import { copyClasses } from "./classes.ts";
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

/** The document, and each open shadow root in it. */
function rootsIn(parent: ParentNode): ParentNode[] {
  const roots = [...parent.querySelectorAll("*")].flatMap(({ shadowRoot }) => (shadowRoot ? rootsIn(shadowRoot) : []));
  return [parent, ...roots];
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

/** Loads the page's stylesheets again, and gives the loader its new table. */
export async function updateLinkedFiles(table: LoaderTable): Promise<void> {
  const loader = document.querySelector<HTMLScriptElement>('script[src$="/@tidos/linked/loader.js"]');
  const reloads = rootsIn(document).flatMap((root) => ownLinks(root).map((link) => reload(link)));
  if (loader) (await import(/* @vite-ignore */ loader.src)).setTable(table);
  await Promise.all(reloads);
}

/** Adds the links that a fresh render has and the live head or shadow root lacks. */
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
  addLinks(fresh.head, document.head);
  return copyClasses(fresh.documentElement, document.documentElement, classes, addLinks);
}

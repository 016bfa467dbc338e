// Late content must not show before its stylesheets have loaded. A stand-in for each link loads the sheet first, and
// stays until the link itself has it.
import { loaded, page, parseInert } from "./dom.ts";

/** A `<style>` with an `@import` counts as a link here. */
type Link = HTMLLinkElement | HTMLStyleElement;

/** Those that are sure to fire `load` or `error`. */
const loading =
  ':is(link[rel~=stylesheet i][href],style):not([href=""],[disabled],[type]:not([type="text/css" i]),noscript *,svg *,math *)';

/** The links that may still be loading. */
export function linksIn(root: ParentNode): Link[] {
  const all = [...root.querySelectorAll<Link>(loading)];
  return all.filter((link) => link.localName === "link" || /@import/i.test(link.textContent));
}

/** Adds to `standIns` for the links in `markup` that have none, and gives a promise for each that it adds. */
export function loadStylesheets(markup: string, standIns: Element[]): Promise<unknown>[] {
  if (!/<link|@import/i.test(markup)) return [];
  // The parser has waited for those that the server sent, unless a library inserted them.
  const source = (link: Element): string => link.getAttribute("href") ?? link.textContent;
  const hasStandIn = (link: Element): boolean =>
    page.readyState === "loading" && standIns.some((other) => source(other) === source(link));
  return linksIn(parseInert(markup)).flatMap((link) => {
    if (hasStandIn(link) || !matchMedia(link.media).matches) return [];
    for (const name of ["id", "onload", "onerror"]) link.removeAttribute(name);
    standIns.push(page.head.appendChild(link));
    return loaded(link);
  });
}

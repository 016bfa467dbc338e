// Late content must not show before its stylesheets have loaded. A stand-in for each link loads the sheet first, and
// stays until the link itself has it.
import { loaded, page, parseInert } from "./dom.ts";

/** Links that are sure to fire `load` or `error`. */
const loading = 'link[rel~=stylesheet i][href]:not([href=""],[disabled],[type]:not([type="text/css" i]),noscript *)';

/** The links of the document that may still be loading. */
export function currentLinks(): Set<HTMLLinkElement> {
  return new Set(page.querySelectorAll<HTMLLinkElement>(loading));
}

/** Adds to `standIns` for the links in `markup` that have none, and gives a promise for each that it adds. */
export function loadStylesheets(markup: string, standIns: Element[]): Promise<unknown>[] {
  if (!/<link/i.test(markup)) return [];
  // The parser has waited for those that the server sent, unless a library inserted them.
  const hasStandIn = (link: Element): boolean =>
    page.readyState === "loading" && standIns.some((other) => other.getAttribute("href") === link.getAttribute("href"));
  return [...parseInert(markup).querySelectorAll<HTMLLinkElement>(loading)].flatMap((link) => {
    if (hasStandIn(link) || !matchMedia(link.media).matches) return [];
    for (const name of ["id", "onload", "onerror"]) link.removeAttribute(name);
    standIns.push(page.head.appendChild(link));
    return loaded(link);
  });
}

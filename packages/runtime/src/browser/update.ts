// What the loader of an open page imports when a response comes from another build: that build's table, and the means
// to change over to it. The dev server sends one after each edit of a style.
import {
  type LoaderRoot,
  type LoaderTable,
  retiredClass,
  type StylesheetRow,
  type UpdateFacts,
} from "../document/loader-table.ts";

/** The plugin puts the build's data in the places of these names. */
declare const TABLE: LoaderTable;
declare const UPDATE_FACTS: UpdateFacts;

const [build, stylesheets, scripts, selector, links] = TABLE;
const { scriptClasses, scopeClasses } = UPDATE_FACTS;
// An `<img name="head">` would hide `document.head`.
const head: HTMLHeadElement = Reflect.get(Document.prototype, "head", document);
const root: LoaderRoot = head.parentElement!;
let isFetching = false;

/** Puts the new version of a stylesheet in the place of the old, which stays until the new one has loaded. */
function replaceLinks(oldUrl: string, newUrl: string, nonce: string): void {
  for (const link of head.querySelectorAll("link")) {
    if (link.href !== oldUrl || !link.relList.contains("stylesheet")) continue;
    const copy = link.cloneNode() as HTMLLinkElement;
    copy.href = newUrl;
    copy.nonce = nonce;
    copy.addEventListener("error", () => copy.remove());
    copy.addEventListener("load", () => {
      // Turbo may have appended the new version too, where it would win ties that it should lose.
      for (const other of head.querySelectorAll("link"))
        if (other === link || (other !== copy && other.href === newUrl && other.sheet)) other.remove();
    });
    link.after(copy);
  }
}

/** A block that has become page-wide has left the shared stylesheet. The elements that it styles need its new class. */
function addLoaderClasses(known: StylesheetRow[]): void {
  for (const [loaderClass, scopeClass] of Object.entries(scopeClasses)) {
    if (known.some(([, , name]) => name === loaderClass)) continue;
    // Not `<html>` or `<body>`, on which the class would outlast the page.
    for (const element of root.querySelectorAll(`body .${scopeClass}`)) element.classList.add(loaderClass);
  }
}

/** Rows for the stylesheets that only the old table has. With a class that nothing has, the loader switches them off. */
function retiredRows(old: StylesheetRow[]): StylesheetRow[] {
  const urls = new Set(stylesheets.map(([url]) => url));
  return old.flatMap(([url]): StylesheetRow[] => (urls.has(url) ? [] : [[url, 0, retiredClass, "", 0, 0]]));
}

/**
 * The build's scripts, with the old version in the place of each one that has run. Two versions would both listen, or
 * define one element twice, so the new one waits for the next link, unless the old one could not be loaded.
 */
function keepRunning(currentScripts: Record<string, string[]>, started: string[]): Record<string, string[]> {
  // A stream takes the tag of a fallback's script away, perhaps before the loader has seen it.
  const hasRun = (url: string): boolean =>
    started.includes(url) ||
    (performance.getEntriesByName(url) as PerformanceResourceTiming[]).some((each) => each.initiatorType === "script");
  const oldUrls = new Map<string, string>();
  for (const name of scriptClasses) {
    const [oldUrl, newUrl] = [currentScripts[name]?.[0], scripts[name]![0]!];
    if (!oldUrl || oldUrl === newUrl || !hasRun(oldUrl)) continue;
    oldUrls.set(newUrl, oldUrl);
    import(oldUrl).catch(() => import(newUrl));
  }
  const entries = Object.entries(scripts).map(([name, urls]) => [name, urls.map((url) => oldUrls.get(url) ?? url)]);
  return Object.fromEntries(entries);
}

function changeOver(current: LoaderTable, started: string[], nonce: string): LoaderTable {
  const [currentBuild, currentStylesheets, currentScripts, , currentLinks] = current;
  for (const [name, url] of Object.entries(links)) {
    const oldUrl = currentLinks[name];
    if (oldUrl && oldUrl !== url) replaceLinks(oldUrl, url, nonce);
  }
  addLoaderClasses(currentStylesheets);
  return [
    build,
    [...stylesheets, ...retiredRows(currentStylesheets)],
    keepRunning(currentScripts, started),
    selector,
    links,
    build !== currentBuild,
  ];
}

/** Resolves to whether the stylesheet could be fetched. */
function preload(href: string, nonce: string): Promise<boolean> {
  const link = Document.prototype.createElement.call(document, "link");
  // Turbo would take it out of the head at the next page, and it would then never load.
  root.append(Object.assign(link, { rel: "preload", as: "style", href, nonce }));
  return new Promise<boolean>((resolve) => {
    link.onload = link.onerror = (event) => resolve((event as Event).type === "load");
  }).finally(() => link.remove());
}

/** The new versions of the stylesheets that are on, but for those that the document has. */
function successors([, currentStylesheets]: LoaderTable): string[] {
  const linked = [...head.querySelectorAll("link")];
  const isOn = (url: string): boolean => linked.some(({ href, sheet }) => href === url && !sheet?.disabled);
  const classes = new Set(currentStylesheets.flatMap(([url, , name]) => (isOn(url) ? [name] : [])));
  return stylesheets.flatMap(([url, , name]) =>
    classes.has(name) && !linked.some(({ href }) => href === url) ? url : [],
  );
}

/**
 * Changes over once the new stylesheets are there. While a deployment rolls out, a server may not have them yet. The
 * page then keeps its look, and the next response brings another try.
 */
export default function update(current: LoaderTable, started: string[], nonce: string): LoaderTable {
  // The dev server's updates must apply in the order in which they come.
  if (!build) return changeOver(current, started, nonce);
  if (isFetching || build === current[0]) return current;
  isFetching = true;
  Promise.all(successors(current).map((url) => preload(url, nonce))).then((results) => {
    isFetching = false;
    if (results.every(Boolean)) root.tidos!({ default: changeOver });
  });
  return current;
}

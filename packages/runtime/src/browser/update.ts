// What the loader of an open page imports when a response comes from another build: that build's table, and the means
// to change over to it. The dev server sends one after each edit of a style.
import { type LoaderTable, retiredClass, type StylesheetRow, type UpdateFacts } from "../document/loader-table.ts";

/** The plugin puts the build's data in the places of these names. */
declare const TIDOS_LOADER_TABLE: LoaderTable;
declare const TIDOS_UPDATE_FACTS: UpdateFacts;

const [build, stylesheets, scripts, selector, links] = TIDOS_LOADER_TABLE;
const { scriptClasses, scopeClasses } = TIDOS_UPDATE_FACTS;
// An `<img name="head">` would hide `document.head`.
const head: HTMLHeadElement = Reflect.get(Document.prototype, "head", document);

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
    for (const element of head.parentElement!.querySelectorAll(`.${scopeClass}`)) element.classList.add(loaderClass);
  }
}

/** Rows for the stylesheets that only the old table has. With a class that nothing has, the loader switches them off. */
function retiredRows(old: StylesheetRow[]): StylesheetRow[] {
  const urls = new Set(stylesheets.map(([url]) => url));
  return old.flatMap(([url]): StylesheetRow[] => (urls.has(url) ? [] : [[url, 0, retiredClass, "", 0, 0]]));
}

export default function update(current: LoaderTable, started: string[], nonce: string): LoaderTable {
  const [currentBuild, currentStylesheets, currentScripts, , currentLinks] = current;
  // Several responses may have asked for this build while it loaded.
  if (build && build === currentBuild) return current;
  // Two versions of a script would both listen, or define one element twice. The next link brings the new one.
  for (const name of scriptClasses) {
    if (currentScripts[name]?.some((url) => started.includes(url))) started.push(...scripts[name]!);
  }
  for (const [name, url] of Object.entries(links)) {
    const oldUrl = currentLinks[name];
    if (oldUrl && oldUrl !== url) replaceLinks(oldUrl, url, nonce);
  }
  addLoaderClasses(currentStylesheets);
  return [
    build,
    [...stylesheets, ...retiredRows(currentStylesheets)],
    scripts,
    selector,
    links,
    build !== currentBuild,
  ];
}

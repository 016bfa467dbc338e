// The loader of linked styles. After each swap it gives the document the page-wide CSS, the scripts and the attributes
// of `<html>` and `<body>` that a direct load would have. Every URL comes from its table: markup only picks a row.
// Each linked document loads it, so it has a budget of 1.5 KiB gzipped. What only a deployment needs is in `update.ts`.
import type { LoaderRoot, LoaderTable, PageState, ShellState, TableChange } from "../document/loader-table.ts";

type Tag = HTMLLinkElement & HTMLScriptElement;
type Change = { target: Node; addedNodes: Iterable<Node> };

/** The plugin puts the app's table in this name's place. */
declare const TABLE: LoaderTable;

// The places in a table, in a page's state and in a stylesheet's row. The minifier writes them as numbers.
const build = 0;
const stylesheets = 1;
const scripts = 2;
const selector = 3;
const isUpdate = 5;
const classes = 1;
const html = 2;
const body = 3;
const url = 0;
const rank = 1;
const className = 2;
const media = 3;
const hasTransitions = 4;
const staysWithPage = 5;

// Markup can hide a property of the document or of a form: `<img name="head">`, `<input name="getAttribute">`.
// So the first are read from the prototype, and an element's methods are borrowed from the root.
const ofDocument = <Name extends keyof Document>(name: Name): Document[Name] =>
  Reflect.get(Document.prototype, name, document);
const root: LoaderRoot = ofDocument("documentElement");
/** 4 is `Node.DOCUMENT_POSITION_FOLLOWING`. */
const precedes = (first: Element, second: Element): number => root.compareDocumentPosition.call(first, second) & 4;
/** The hashed classes of an element. One that has left the document has none. */
const classesOf = (element: Element): string[] =>
  (root.contains(element) && root.getAttribute.call(element, "class")?.match(/tidos-\S+/g)) || [];
const isLoader = (tag: HTMLScriptElement): boolean => tag.src === import.meta.url;

/** Read at once, because Turbo blanks the nonces of the head's elements when it compares two heads. */
const nonce = [...ofDocument("scripts")].find(isLoader)!.nonce;
/** The scripts that have begun to run. The document's own tags run in their turn. */
const started = [...ofDocument("scripts")].map((tag) => tag.src);
/** The first element that has each class. Only if it leaves, and none comes in its place, is the document searched. */
const holders: Record<string, Element | null | undefined> = {};
/** It takes the marker's place, where no selector such as `:last-child` sees it, and leaves with the whole body. */
const anchor = new Comment("tidos");
let table = TABLE;
let marker: Element;
/** What the marker says. Its classes are kept in the document's order as swaps add and remove elements. */
let page: PageState;
/** Where the user's last action leads, if that was a link, Back or Forward. To load it again then loses nothing. */
let destination: string | false | undefined;

/** Links the CSS that the page needs, from last to first, and switches off the rest. */
const arrangeLinks = (): void => {
  const tags = [...ofDocument("head").children] as Tag[];
  const wanted = table[stylesheets]
    .filter((row) => holders[row[className]] || page[classes].includes(row[className]))
    .sort((a, b) => b[rank] - a[rank] || page[classes].indexOf(b[className]) - page[classes].indexOf(a[className]));
  let next = tags.find(isLoader);
  // Turbo replaces the whole head for an error page, which may not be ours.
  if (!next) return;
  const kept = wanted.map((row) => {
    // A link that is moved loses its sheet, so one out of order is replaced. So is one that came with another
    // response's nonce, which a strict policy blocks. One that has been kept before has an `onload`.
    let link = tags.findLast(
      (tag) => tag.href === row[url] && (tag.onload || tag.nonce === nonce) && precedes(tag, next!),
    );
    if (!link) {
      link = ofDocument("createElement").call(document, "link") as Tag;
      link.rel = "stylesheet";
      link.href = row[url];
      link.nonce = nonce;
      link.media = row[media];
      next!.before(link);
    }
    link.onload = arrangeLinks;
    return (next = link);
  });
  // What is on stays on until all that is wanted has loaded, so that the page is never unstyled.
  if (!kept.every((tag) => tag.sheet)) return;
  for (const tag of tags) {
    const row = table[stylesheets].find((each) => tag.href === each[url]);
    // Turbo or a stream may be waiting for one that has yet to load.
    if (!row || !tag.sheet) continue;
    // The sheet's flag, since the link's attribute would drop the sheet and fetch it again later.
    if (kept.includes(tag)) tag.sheet.disabled = false;
    else if (wanted.includes(row)) tag.remove();
    else if (row[hasTransitions] && root.matches(":is(:active-view-transition)")) setTimeout(arrangeLinks, 9);
    else tag.sheet.disabled = true;
  }
};

/** Changes only what the server sent differently, so that what a script has set stays. */
const updateAttributes = (element: Element, before: ShellState, now: ShellState): void => {
  for (const name in { ...before, ...now }) {
    if (before[name] === now[name]) continue;
    if (name[0] === ".") element.classList.toggle(name.slice(1), name in now);
    else if (name in now) element.setAttribute(name, now[name]!);
    else element.removeAttribute(name);
  }
};

/** Takes over another build's table. A response gives only a number, for a URL beside the loader's own. */
const useBuild = (hash: string): void => {
  if (hash !== table[build]) import(`./update-${+hash}.js`).then(changeTable);
};

const changeTable = (change: TableChange): void => {
  table = change.default(table, started, nonce);
  update();
};

/** Takes note of what has changed, which by default is everything, and brings the document in line. */
const update = async (changes: Change[] = [{ target: root, addedNodes: [root] }]): Promise<void> => {
  /** The first new element that has each class. */
  const added: Record<string, Element | null> = {};
  const before = page;
  const isSameBody = root.contains(anchor);
  const visit = (element: Element): void => {
    for (const name of classesOf(element)) added[name] ??= element;
    if (element === marker || !root.getAttribute.call(element, "tidos")) return;
    // The server's own marker is the last. One in a part of the page, or added to the body, starts no new page.
    if (!isSameBody && (!before || element.matches("body>*"))) {
      marker = element;
      element.before(anchor);
      page = JSON.parse(root.getAttribute.call(element, "tidos")!);
    }
    element.remove();
  };
  for (const change of changes) {
    visit(change.target as Element);
    for (const node of change.addedNodes) {
      if (!(node instanceof Element)) continue;
      visit(node);
      root.querySelectorAll.call(node, table[selector]).forEach(visit);
    }
  }

  for (const row of table[stylesheets]) {
    const name = row[className];
    const holder = holders[name];
    let now = added[name];
    if (holder && !classesOf(holder).includes(name)) now ??= root.querySelector(`.${name}`);
    else if (!now || (holder && !precedes(now, holder))) continue;
    holders[name] = now;
    if (!before || row[staysWithPage]) continue;
    // A class that has moved or come takes its place after the last one whose first element precedes its own.
    if (holder && page === before) page[classes] = page[classes].filter((other) => other !== name);
    if (now && !page[classes].includes(name))
      page[classes].splice(
        page[classes].findLastIndex((other) => !holders[other] || precedes(holders[other], now)) + 1,
        0,
        name,
      );
  }

  if (!page) return;
  if (before && page !== before) {
    updateAttributes(root, before[html], page[html]);
    updateAttributes(ofDocument("body"), before[body], page[body]);
    // htmx 2 restores a page in its own listener for `popstate`, which may come before the loader's.
    const mayReload = destination === location.href || (event as PopStateEvent | undefined)?.state;
    // Another build's scripts need a document of their own. It takes a user's action, so there can be no loop.
    if (mayReload && (page[build] !== table[build] || table[isUpdate])) location.reload();
    // Turbo may first show a copy from its cache.
    if (!root.matches("[data-turbo-preview]")) destination = "";
    useBuild(page[build]);
  }
  arrangeLinks();
  // All are claimed before the first is awaited, or the next update would start a later one ahead of its turn.
  for (const script of [...page[classes], ...Object.keys(added)]
    .flatMap((name) => table[scripts][name] ?? [])
    .filter((each) => !started.includes(each) && started.push(each)))
    await import(script).catch(reportError);
};

/** The target of `popstate` is the window. */
const noteDestination = (event: Event): void => {
  const place: { href: string; outerHTML?: string } | undefined =
    (event.target as Element).closest?.("a") ?? (event.target as Window).location;
  // The answer to a link with `hx-post` or `data-turbo-method` may show something only once.
  destination = !/-(post|put|patch|delete|method)=/.test(place?.outerHTML as string) && place?.href;
};

/** Puts the marker back while a library copies the body for Back. Turbo does that a task after its event. */
const showMarker = (): void => {
  marker.setAttribute("tidos", JSON.stringify(page));
  anchor.before(marker);
  setTimeout(() => marker.remove(), 9);
};

/** A response names its build in `Server-Timing`. So could an image from anywhere, which does not count. */
const readResponses = (list: PerformanceObserverEntryList): void => {
  for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
    if (!/fetch|xml/.test(entry.initiatorType) || new URL(entry.name).origin !== origin) continue;
    for (const metric of entry.serverTiming ?? []) if (metric.name === "tidos") useBuild(metric.description);
  }
};

// After a deployment, Turbo adds the new build's loader to a document that has one.
if (!root.tidos) {
  root.tidos = changeTable;
  for (const type of ["click", "input", "popstate"]) addEventListener(type, noteDestination, true);
  for (const type of ["htmx:beforeHistorySave", "turbo:before-cache"]) addEventListener(type, showMarker, true);
  new PerformanceObserver(readResponses).observe({ type: "resource" });
  new MutationObserver(update).observe(root, { subtree: true, childList: true, attributeFilter: ["class"] });
  update();
}

// The loader of linked styles. It watches the document for the classes in its table, and loads the scripts and the
// page-wide CSS that a swapped-in fragment could not bring. Every URL comes from the table: markup only picks a row.
import type { LoaderTable, StylesheetRow } from "../document/loader-table.ts";

type Tag = HTMLLinkElement & HTMLScriptElement;

/** The plugin puts the app's table in this name's place. */
declare const TIDOS_LOADER_TABLE: LoaderTable;

let table = TIDOS_LOADER_TABLE;
/** The classes that the document had at the last look. */
let present = new Set<string>();
/** The URLs of the stylesheets whose class has left the document. */
const switchedOff = new Set<string>();
const head = ofDocument("head");
const root = ofDocument("documentElement");
// Read at once, because Turbo blanks the nonces of the head's elements when it compares two heads.
const nonce = tagsFor(import.meta.url)[0]?.nonce ?? "";

/** An `<img name="head">` would hide `document.head`. */
function ofDocument<Name extends keyof Document>(name: Name): Document[Name] {
  return Reflect.get(Document.prototype, name, document);
}

/** Against this module's URL, so that a `<base>` in the page has no say. */
function absolute(url: string): string {
  return new URL(url, import.meta.url).href;
}

/** The dev server may have added a query to the URL. */
function tagsFor(url: string): Tag[] {
  const tags = [...root.querySelectorAll<Tag>("script[src],link[rel=stylesheet]")];
  return tags.filter((tag) => (tag.src ?? tag.href).startsWith(absolute(url)));
}

/** Links a stylesheet that the document lacks, ahead of those that follow it in the table. */
function link(row: StylesheetRow): void {
  const [url, , , media] = row;
  if (tagsFor(url)[0]) return;
  const later = table.stylesheets.slice(table.stylesheets.indexOf(row)).flatMap(([other]) => tagsFor(other));
  const tag = ofDocument("createElement").call(document, "link") as Tag;
  tag.rel = "stylesheet";
  tag.href = absolute(url);
  tag.nonce = nonce;
  if (media) tag.media = media;
  head.insertBefore(tag, [...head.children].find((child) => later.includes(child as Tag)) ?? null);
}

/** Sets the sheet's flag and not the link's attribute, which would drop the sheet and fetch it again later. */
function switchOnOrOff(url: string): void {
  for (const { sheet } of tagsFor(url)) if (sheet) sheet.disabled = switchedOff.has(url);
}

/** A module runs once however often it is imported. While the page loads, its own tags run in their turn. */
async function run(urls: string[]): Promise<void> {
  for (const url of urls) {
    if (ofDocument("readyState") === "complete" || !tagsFor(url)[0]) await import(url).catch(reportError);
  }
}

function update(): void {
  const before = present;
  // One query, whatever the size of the table. A thousand rows of one component give one distinct attribute.
  const attributes = new Set<string>();
  const elements = root.querySelectorAll(table.selector);
  // A NodeList's iterator would take longer than the query. A form's fields may hide the form's own `getAttribute`.
  for (let index = 0; index < elements.length; index++)
    attributes.add(root.getAttribute.call(elements[index], "class")!);
  present = new Set([...attributes].join(" ").split(/\s/));

  for (const row of table.stylesheets) {
    const [url, className, isLayout] = row;
    if (!className || present.has(className) === before.has(className)) continue;
    if (present.has(className)) {
      switchedOff.delete(url);
      link(row);
    } else if (!isLayout) switchedOff.add(url);
    switchOnOrOff(url);
  }
  for (const [className, urls] of table.scripts) if (present.has(className) && !before.has(className)) run(urls);
}

/** For the dev server, whose table grows as it compiles more components. */
export function setTable(next: LoaderTable): void {
  table = next;
  present.clear();
  update();
}

// A link has no sheet to switch off until it has loaded.
head.addEventListener("load", () => switchedOff.forEach(switchOnOrOff), true);
// Turbo copies the next page's links into the head without a valid nonce, and a strict policy blocks them.
head.addEventListener(
  "error",
  (event) => {
    const tag = event.target as Tag;
    const row = table.stylesheets.find(([url]) => tagsFor(url).includes(tag));
    if (!row || tag.nonce === nonce) return;
    tag.remove();
    link(row);
  },
  true,
);
new MutationObserver(update).observe(root, { subtree: true, childList: true, attributeFilter: ["class"] });
update();

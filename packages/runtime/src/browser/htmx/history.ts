// Back and Forward, for an htmx 2 that has not set itself up. It still adds entries to the history, but restores none.
import { beginNavigation } from "./navigation.ts";
import type { Htmx2 } from "./types.ts";

interface Snapshot {
  content: string;
  title: string;
  scroll: number;
}

const currentPath = (): string => location.pathname + location.search;

function historyElement(): Element {
  return document.querySelector("[hx-history-elt],[data-hx-history-elt]") ?? document.body;
}

/** A page that still shows fallbacks gives none, as nothing would replace them. */
function takeSnapshot({ config }: Htmx2): Snapshot | undefined {
  const isPrivate = document.querySelector('[hx-history="false" i],[data-hx-history="false" i]');
  if (isPrivate || document.readyState === "loading") return undefined;
  const copy = historyElement().cloneNode(true) as Element;
  for (const busy of copy.querySelectorAll(`.${config.requestClass}`)) busy.classList.remove(config.requestClass);
  for (const control of copy.querySelectorAll("[data-disabled-by-htmx]")) control.removeAttribute("disabled");
  return { content: copy.innerHTML, title: document.title, scroll: scrollY };
}

function show(htmx: Htmx2, { content, title, scroll }: Snapshot): void {
  const element = historyElement();
  htmx.swap(element, content, { swapStyle: "innerHTML", swapDelay: 0, settleDelay: 0 }, { contextElement: element });
  document.title = title;
  scrollTo(0, scroll);
  htmx.trigger(document.body, "htmx:historyRestore", { path: currentPath(), historyElt: element });
  for (const each of document.querySelectorAll("[hx-trigger=restored],[data-hx-trigger=restored]")) {
    htmx.trigger(each, "htmx:restored", {});
  }
}

/** Keeps a snapshot of each page that is left, as htmx would. For a page that has none, the browser reloads. */
export function restoreHistory(htmx: Htmx2, signal: AbortSignal): void {
  const snapshots = new Map<string, Snapshot>();
  let path = currentPath();

  function save(): void {
    const snapshot = takeSnapshot(htmx);
    snapshots.delete(path);
    if (snapshot) snapshots.set(path, snapshot);
    if (snapshots.size > htmx.config.historyCacheSize) snapshots.delete(snapshots.keys().next().value!);
    // htmx does not hear of a restored page, and would store it under the path before, for a later document to show.
    const size = htmx.config.historyCacheSize;
    htmx.config.historyCacheSize = 0;
    queueMicrotask(() => (htmx.config.historyCacheSize = size));
  }

  function restore(): void {
    if (!history.state?.htmx || path === currentPath()) return;
    beginNavigation(performance.now());
    const snapshot = snapshots.get(currentPath());
    // By way of the event, since other scripts prepare the page for its snapshot there. So does the loader of linked styles.
    htmx.trigger(document.body, "htmx:beforeHistorySave", { path, historyElt: historyElement() });
    path = currentPath();
    if (snapshot) show(htmx, snapshot);
    else location.reload();
  }

  // After the other listeners, which may have been added later: the loader has to know that a swap comes from Back.
  addEventListener("popstate", () => setTimeout(restore), { signal });
  addEventListener("htmx:beforeHistorySave", save, { signal });
  for (const name of ["htmx:pushedIntoHistory", "htmx:replacedInHistory"]) {
    addEventListener(name, () => (path = currentPath()), { signal });
  }
}

// htmx 2 sets itself up in a listener for `DOMContentLoaded` that nothing else can call. That is too late on a streamed
// page, and never happens if its script loads between that event and `load`, as an `async` one usually does. To fire the
// event again would run every other script's listener twice, so this does the same set-up through htmx's API.
import { restoreHistory } from "./history.ts";
import { whenShellIsParsed } from "./stream.ts";
import type { Htmx2, InternalApi } from "./types.ts";

function internalApi(htmx: Htmx2): InternalApi {
  let api!: InternalApi;
  htmx.defineExtension("tidos", { init: (given) => void (api = given) });
  htmx.removeExtension("tidos");
  return api;
}

function hasContentLoaded(): boolean {
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return document.readyState === "complete" || Boolean(timing?.domContentLoadedEventStart);
}

/** htmx's own `on()` and `off()`, and with them `onLoad()`, wait for the same event. */
function listenSooner(method: "addEventListener" | "removeEventListener"): Htmx2["on"] {
  return (...parameters) => {
    const hasTarget = typeof parameters[1] !== "function";
    const rest = parameters.slice(hasTarget ? 1 : 0) as Parameters<EventTarget["addEventListener"]>;
    whenShellIsParsed(() => {
      const target = hasTarget ? parameters[0] : document.body;
      (typeof target === "string" ? document.querySelector(target)! : (target as EventTarget))[method](...rest);
    });
    return rest[1];
  };
}

function readConfig(htmx: Htmx2): void {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="htmx-config"]');
  try {
    if (meta) Object.assign(htmx.config, JSON.parse(meta.content));
  } catch (error) {
    // As htmx does, it goes on with the defaults.
    console.error(error);
  }
}

/** A constructed sheet, which no policy blocks. */
function hideIndicators({ config }: Htmx2): void {
  if (config.includeIndicatorStyles === false) return;
  const [indicator, request] = [config.indicatorClass, config.requestClass].map((name) => `.${name}`);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    `${indicator}{opacity:0;visibility:hidden}` +
      `${request} ${indicator},${request}${indicator}{opacity:1;visibility:visible;transition:opacity 200ms ease-in}`,
  );
  document.adoptedStyleSheets.push(sheet);
}

/** Stands in until htmx sets itself up, if it ever does. */
function setUp(htmx: Htmx2, api: InternalApi): void {
  const standIn = new AbortController();
  const { signal } = standIn;
  document.addEventListener("DOMContentLoaded", () => standIn.abort());
  const { body } = document;
  readConfig(htmx);
  hideIndicators(htmx);
  const abort = ({ detail, target }: CustomEvent): void => api.getInternalData(detail?.elt ?? target).xhr?.abort();
  body.addEventListener("htmx:abort", abort as EventListener, { signal });
  restoreHistory(htmx, signal);
  htmx.process(body);
  // Otherwise htmx fires it, once the whole page is there.
  if (hasContentLoaded()) setTimeout(() => htmx.trigger(body, "htmx:load", {}));
}

export function startHtmx2(htmx: Htmx2): void {
  const api = internalApi(htmx);
  const hasStarted = (): boolean =>
    Boolean(onpopstate) && api.getInternalData(document.body ?? document).initHash !== undefined;
  if (hasStarted()) return;
  htmx.on = listenSooner("addEventListener");
  htmx.off = listenSooner("removeEventListener");
  whenShellIsParsed(() => {
    const isAboutToStart = document.readyState === "interactive" && !hasContentLoaded();
    // The rest of the caller's script comes first, as it may define an extension or add listeners.
    if (!isAboutToStart) queueMicrotask(() => setUp(htmx, api));
  });
}

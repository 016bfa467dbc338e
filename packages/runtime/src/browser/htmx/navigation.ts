// A browser gives up on a page that is still loading when the user moves on. htmx does not, so a slow page would replace
// a later one. `hx-sync` is no cure: it cannot abort the request for Back, and the page's other requests would inherit it.

interface Htmx2Request {
  xhr: XMLHttpRequest;
  boosted?: boolean;
  target: Element;
  requestConfig: { triggeringEvent?: Event };
}

interface Htmx4Context {
  target: Element;
  sourceEvent?: Partial<Event>;
  request: { headers: Record<string, string>; signal?: AbortSignal };
}

let latest: { askedAt: number; abort?: () => void } | undefined;

/** Makes a navigation the latest, and aborts the one before it. One from a cache has nothing to `abort`. */
export function beginNavigation(askedAt: number, abort?: () => void): void {
  const previous = latest;
  latest = { askedAt, abort };
  previous?.abort?.();
}

/** Refuses a request that is older than the latest: htmx queues a second press, and sends it once the first is aborted. */
function navigate(event: Event, abort: () => void, askedAt = event.timeStamp): void {
  if (latest && askedAt < latest.askedAt) event.preventDefault();
  else beginNavigation(askedAt, abort);
}

function on<Detail>(name: string, listener: (event: Event, detail: Detail) => void): void {
  document.addEventListener(name, (event) => {
    if (!event.defaultPrevented) listener(event, (event as CustomEvent<Detail>).detail);
  });
}

/** Of the boosted requests for the whole body, Back and Forward, only the latest is swapped in. */
export function abortStaleNavigationsInHtmx2(): void {
  on<Htmx2Request>("htmx:beforeRequest", (event, { xhr, boosted, target, requestConfig }) => {
    if (!boosted || target !== document.body) return;
    navigate(event, () => xhr.abort(), requestConfig.triggeringEvent?.timeStamp);
  });
  on<Pick<Htmx2Request, "xhr">>("htmx:historyCacheMiss", (event, { xhr }) => navigate(event, () => xhr.abort()));
  on("htmx:historyCacheHit", (event) => beginNavigation(event.timeStamp));
}

/** The same for htmx 4. Its request for Back has a signal but no `abort()`, so each gets a controller of its own. */
export function abortStaleNavigationsInHtmx4(): void {
  on<{ ctx: Htmx4Context }>("htmx:before:request", (event, { ctx: { request, target, sourceEvent } }) => {
    const { headers, signal } = request;
    if (!headers["HX-History-Restore-Request"] && !(headers["HX-Boosted"] && target === document.body)) return;
    if (signal?.aborted) return;
    const controller = new AbortController();
    signal?.addEventListener("abort", () => controller.abort(signal.reason));
    request.signal = controller.signal;
    navigate(event, () => controller.abort(), sourceEvent?.timeStamp);
  });
}

// The browser's half of streaming. It applies each flush's update, and so arrives at the page that it would have parsed
// whole. The build minifies it into `async/swap-program.generated.ts`.
import { swapBlock } from "./blocks.ts";
import { findMarkers, loaded, markers, page } from "./dom.ts";
import { findEntries, updateAttributes, updateHead, updatePageMarker } from "./head.ts";
import type { Update } from "./protocol.ts";
import { linksIn, loadStylesheets } from "./stylesheets.ts";

const globals = window as { $tidos?(update: Update): void; htmx?: { process?(root: Node): void } };
/** Updates apply in order, also when one has to wait. */
let queue: Promise<unknown> = Promise.resolve();

function apply({ head, added, attributes = [], pageMarker, blocks = [], isLast }: Update): void {
  // Styles come first, so that nothing shows unstyled.
  if (head) updateHead(head, true);
  if (added) updateHead(added, false);
  attributes.forEach(updateAttributes);
  if (pageMarker) updatePageMarker(pageMarker);
  blocks.forEach(swapBlock);
  if (!isLast) return;
  for (const marker of markers.values()) marker.remove();
  // After a boosted link, htmx wires up only the nodes that it inserted itself.
  if (page.readyState !== "loading") globals.htmx?.process?.(page.body);
}

async function applyWhenStyled(update: Update, standIns: Element[]): Promise<void> {
  const { head = [], added = [], blocks = [] } = update;
  const waits = [...head, ...added, ...blocks].flatMap(([, markup = ""]) => loadStylesheets(markup, standIns));
  if (standIns.length === 0) return apply(update);
  await Promise.all(waits);
  const before = new Set(linksIn(page));
  apply(update);
  const links = linksIn(page).filter((link) => !before.has(link));
  Promise.all(links.map(loaded)).then(() => standIns.forEach((link) => link.remove()));
}

globals.$tidos = (update) => {
  const script = page.currentScript;
  const standIns: Element[] = [];
  for (let node: Element | null | undefined = script; standIns.length < (update.links ?? 0); standIns.push(node)) {
    node = node?.previousElementSibling;
    if (!(node instanceof HTMLLinkElement)) break;
  }
  script?.remove();
  queue = queue.then(() => applyWhenStyled(update, standIns)).catch(reportError);
  if (update.isLast) delete globals.$tidos;
};

findMarkers(document);
findEntries();

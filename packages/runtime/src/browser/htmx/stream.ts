// Follows a streamed page from the outside, for a script that may load at any time.
import { markerTarget } from "../swap/protocol.ts";

/** A parser that has no processing instructions makes a comment of one. */
function isShellMarker(node: Node): boolean {
  if (node instanceof ProcessingInstruction) return node.target === markerTarget && node.data.startsWith("shell");
  return node instanceof Comment && node.data === `?${markerTarget} shell?`;
}

function hasWholeShell(): boolean {
  // The first update defines that function, and takes the markers out.
  if (document.readyState !== "loading" || typeof Reflect.get(window, "$tidos") === "function") return true;
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_PROCESSING_INSTRUCTION);
  while (walker.nextNode()) if (isShellMarker(walker.currentNode)) return true;
  return false;
}

/**
 * Calls back once the parser has all but the late blocks. Before that an element may lack its children, or the target
 * that it names. On a page that does not stream, this is the end of the document.
 */
export function whenShellIsParsed(callback: () => void): void {
  if (hasWholeShell()) return callback();
  const finish = (): void => {
    observer.disconnect();
    document.removeEventListener("readystatechange", finish);
    callback();
  };
  const observer = new MutationObserver((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some(isShellMarker))) finish();
  });
  observer.observe(document, { childList: true, subtree: true });
  document.addEventListener("readystatechange", finish);
}

/** Calls back with elements that hold all that a late block has brought. */
export function onBlock(callback: (element: Element) => void): void {
  // The event names the block's parent, and to search that for each of its thousand rows would take quadratic time.
  // It is fired in the task that inserts the block, so the records that have not been delivered yet are the block's.
  const observer = new MutationObserver(() => {});
  let isObserving = document.readyState === "loading";
  if (isObserving) observer.observe(document, { childList: true, subtree: true });
  document.addEventListener("readystatechange", () => {
    observer.disconnect();
    isObserving = false;
  });
  document.addEventListener("tidos:block", ({ target }) => {
    const added = isObserving ? observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes]) : [target];
    for (const node of added) if (node instanceof Element && node.isConnected) callback(node);
  });
}

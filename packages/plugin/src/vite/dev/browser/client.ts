// The HMR client: it applies style updates, reloads the page and shows the error overlay.
import type { ViteHotContext } from "vite/types/hot.d.ts";
import { updateLinkedFiles } from "./linked.ts";
import type { Message, OverlayError } from "./messages.ts";
import { applyStyles } from "./styles.ts";

const overlayTag = "vite-error-overlay";
// Vite injects the HMR context only into a module whose compiled text has `import.meta.hot`.
const hot = (import.meta as ImportMeta & { hot: ViteHotContext }).hot;
const errorPage = (): HTMLElement | null => document.querySelector("[data-tidos-error]");
let queue = Promise.resolve();

function showOverlay(error: OverlayError | undefined): void {
  for (const overlay of document.querySelectorAll(overlayTag)) overlay.remove();
  const Overlay = customElements.get(overlayTag);
  if (!error || !Overlay) return;
  const overlay = new Overlay(error);
  // Vite trims the code frame, which shifts its first line against the others.
  const frame = overlay.shadowRoot?.querySelector(".frame");
  if (frame?.textContent && error.frame) frame.textContent = error.frame.replace(/^\n+/, "").trimEnd();
  (document.body ?? document.documentElement).append(overlay);
}

async function receive(message: Message): Promise<void> {
  if (message.type === "error") return showOverlay(message.error);
  if (message.type === "linked") return updateLinkedFiles();
  if (message.type === "reload" || errorPage() || !(await applyStyles(message.changes))) return location.reload();
  showOverlay(undefined);
}

hot.on("tidos:message", (message: Message) => {
  queue = queue.then(() => receive(message)).catch(() => location.reload());
});
hot.send("tidos:opened", { age: performance.now() });
// A browser closes the socket of a page that enters the back/forward cache, and Vite's client does not open another.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

const serializedError = errorPage()?.dataset.tidosError;
if (serializedError) showOverlay(JSON.parse(serializedError));

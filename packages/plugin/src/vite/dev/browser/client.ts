// Runs in the page, in dev only.
import type { ViteHotContext } from "vite/types/hot.d.ts";
import type { Message, OverlayError } from "./messages.ts";
import { applyStyles } from "./styles.ts";

const overlayTag = "vite-error-overlay";
// Vite gives a module its `hot` only where it finds these very words.
const hot = (import.meta as ImportMeta & { hot: ViteHotContext }).hot;
const failure = (): HTMLElement | null => document.querySelector("[data-tidos-error]");
let queue = Promise.resolve();

function showOverlay(error: OverlayError | undefined): void {
  for (const overlay of document.querySelectorAll(overlayTag)) overlay.remove();
  const Overlay = customElements.get(overlayTag);
  if (error && Overlay) (document.body ?? document.documentElement).append(new Overlay(error));
}

async function receive(message: Message): Promise<void> {
  if (message.type === "error") return showOverlay(message.error);
  if (message.type === "reload" || failure() || !(await applyStyles(message.changes))) return location.reload();
  showOverlay(undefined);
}

hot.on("tidos:message", (message: Message) => {
  queue = queue.then(() => receive(message)).catch(() => location.reload());
});
hot.send("tidos:opened", { age: performance.now() });

const failed = failure()?.dataset.tidosError;
if (failed) showOverlay(JSON.parse(failed));

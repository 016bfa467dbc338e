// The data behind the manual's page. Tests steer it through the ids that they ask for, which works on every platform.
import Ticker from "./Ticker.tidos";

const released = new Set();
const events = new Set();

// Polls, because workerd does not let one request settle the promise of another.
async function release(id, signal) {
  events.add(`waiting-${id}`);
  signal.addEventListener("abort", () => events.add(`stopped-${id}`));
  while (!released.delete(id)) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    signal.throwIfAborted();
  }
}

export async function findBook(id, signal) {
  if (id.startsWith("release-")) return void released.add(id.slice("release-".length));
  if (id.startsWith("saw-")) return events.has(id.slice("saw-".length)) ? { title: "Yes" } : undefined;
  if (id === "broken") throw new Error("secret");
  if (id === "ticking") return { title: Ticker({}) };
  if (id === "stuck") await release(id, signal);
  return id === "missing" ? undefined : { title: "Dune & <Düne> 😀" };
}

export async function loadReviews(id, signal) {
  if (id.startsWith("saw-")) return "";
  await release(id, signal);
  if (id === "unreviewed") throw new Error("secret");
  return "A classic, `${é}` </script> ".repeat(5000);
}

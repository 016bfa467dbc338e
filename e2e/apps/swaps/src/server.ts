import { Hono } from "hono";
import { page, view } from "tidos";
import Start from "./Start.tidos";

const policies = {
  nonce: (nonce: string) => `default-src 'nonce-${nonce}'; connect-src 'self'; img-src 'self'`,
  self: () => "default-src 'self'",
};

// Lazy, so that the first page knows nothing of what is swapped into it.
const loadPart = async () => (await import("./parts/Part.tidos")).default;
const loadNext = async () => (await import("./Next.tidos")).default;

const app = new Hono();

app.all("/parts/:name", async (c) => {
  const markup = view(await loadPart(), { name: c.req.param("name") }, { nonce: crypto.randomUUID() });
  return c.req.method === "POST"
    ? c.body(markup, 200, { "content-type": "text/vnd.turbo-stream.html" })
    : c.html(markup);
});

app.get("/events/:name", async (c) => {
  const markup = view(await loadPart(), { name: c.req.param("name") }, { nonce: crypto.randomUUID() });
  const message = new TextEncoder().encode(`${markup.replace(/^/gm, "data: ")}\n\n`);
  // It stays open, or the browser would connect again and get the message twice.
  const body = new ReadableStream({ start: (controller) => controller.enqueue(message) });
  return c.body(body, 200, { "content-type": "text/event-stream" });
});

app.get("/:policy{nonce|self}/:library/:name", async (c) => {
  const { policy, library, name } = c.req.param();
  const nonce = policy === "nonce" ? crypto.randomUUID() : undefined;
  const headers = { "content-security-policy": policies[policy](nonce) };
  return page(name === "next" ? await loadNext() : Start, { library }, { nonce }).toResponse({ headers });
});

export default app;

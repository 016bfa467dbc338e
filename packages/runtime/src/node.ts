import type { ServerResponse } from "node:http";
import { renderBrand } from "./brands.ts";
import type { Page } from "./page.ts";
import { allowsBody } from "./response.ts";

function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off("drain", done).off("close", done);
      resolve();
    };
    response.on("drain", done).on("close", done);
  });
}

function setHead(response: ServerResponse, page: Page, type: string): void {
  // A status that the handler set beforehand stands, unless a component set one too.
  if (page.status !== 200) response.statusCode = page.status;
  if (!response.hasHeader("content-type")) response.setHeader("content-type", type);
  for (const [name, value] of page.usedHeaders ?? []) {
    response[name === "set-cookie" ? "appendHeader" : "setHeader"](name, value);
  }
}

/**
 * Sends a page with its status and headers, streamed if need be. If the client leaves, the page's work stops.
 * It rejects, with nothing sent, if the page fails before its first byte.
 *
 * @example
 * app.get("/", (request, response, next) => send(response, page(Home)).catch(next));
 */
export async function send(response: ServerResponse, page: Page): Promise<void> {
  const render = page[renderBrand];
  let gone = false;
  const leave = (): void => {
    gone = true;
    render.abort();
  };
  if (response.destroyed) return leave();
  response.on("close", leave);
  try {
    const { body, type } = await render.respond();
    if (gone) return;
    setHead(response, page, type);
    if (typeof body !== "function") {
      if (allowsBody(response.statusCode)) response.setHeader("content-length", body.length);
      response.end(body);
    } else if (!allowsBody(response.statusCode) || response.req?.method === "HEAD") {
      render.abort();
      response.end();
    } else {
      for (let bytes = await body(); bytes && !gone; bytes = await body()) {
        const hasRoom = response.write(bytes);
        // Express's compression middleware holds bytes back until this is called.
        (response as { flush?(): void }).flush?.();
        if (!hasRoom && !gone) await drained(response);
      }
      response.end();
    }
  } catch (error) {
    if (!gone) throw error;
  } finally {
    response.off("close", leave);
  }
}

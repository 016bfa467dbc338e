import type { ServerResponse } from "node:http";
import type { Chunks } from "./async/readable.ts";
import { addReader } from "./async/readers.ts";
import { renderBrand } from "./brands.ts";
import { notAPage } from "./errors.ts";
import type { Page } from "./page/page.ts";
import { allowsBody } from "./page/response.ts";

function setHead(response: ServerResponse, page: Page, type: string): void {
  // A status that the handler set beforehand stands, unless a component set one too.
  if (page.status !== 200) response.statusCode = page.status;
  if (!response.hasHeader("content-type")) response.setHeader("content-type", type);
  for (const [name, value] of page.usedHeaders ?? []) {
    response[name === "set-cookie" ? "appendHeader" : "setHeader"](name, value);
  }
}

/** Asks for more only when the connection has room for it. */
async function writeAll(response: ServerResponse, next: Chunks, isGone: () => boolean): Promise<void> {
  let resume: (() => void) | undefined;
  const wake = (): void => resume?.();
  // One listener serves all writes, as Express's compression middleware gives no way to remove one.
  response.on("drain", wake);
  response.on("close", wake);
  for (let bytes = await next(); bytes && !isGone(); bytes = await next()) {
    const hasRoom = response.write(bytes);
    // That middleware also holds bytes back until this is called.
    (response as { flush?(): void }).flush?.();
    if (!hasRoom && !isGone()) await new Promise<void>((resolve) => (resume = resolve));
  }
}

/**
 * Sends a page with its status and headers, streamed if need be. If the client leaves, the page's work stops.
 * It rejects, with nothing sent, if the page fails before its first byte.
 *
 * @example
 * app.get("/", (request, response) => send(response, page(Home)));
 */
export async function send(response: ServerResponse, page: Page): Promise<void> {
  const render = page?.[renderBrand];
  if (!render) throw notAPage();
  const leave = addReader(render);
  if (response.destroyed) return leave();
  let gone = false;
  const onClose = (): void => {
    gone = true;
    leave();
  };
  response.on("close", onClose);
  try {
    const { body, type } = await render.respond();
    if (gone) return;
    setHead(response, page, type);
    const hasBody = allowsBody(response.statusCode);
    if (!("next" in body)) {
      if (hasBody) response.setHeader("content-length", body.length);
      response.end(hasBody ? body : undefined);
      return;
    }
    if (hasBody && response.req?.method !== "HEAD") await writeAll(response, body.next, () => gone);
    else leave();
    response.end();
  } catch (error) {
    if (!gone) throw error;
  } finally {
    response.off("close", onClose);
  }
}

import type { ServerResponse } from "node:http";
import { resolve } from "node:path";
import { type Connect, normalizePath } from "vite";
import { isFile } from "../../shared/paths.ts";

type Answer = Response | { toResponse(): Promise<Response> };

export interface ServerModule {
  default?: { fetch?(request: Request): Answer | Promise<Answer> };
}

/** The file that the `server` option names. */
export function serverFile(root: string, server: string): string {
  // As elsewhere in Vite, a leading slash may stand for the root.
  const file = [resolve(root, server), resolve(root, `./${server}`)].find(isFile);
  if (!file) throw new Error(`The option "server" of tidos() is "${server}", but ${root} has no such file.`);
  return normalizePath(file);
}

/** Answers a Node request through the `fetch` of the module in `file`. */
export async function respond(
  { default: app }: ServerModule,
  file: string,
  req: Connect.IncomingMessage,
  res: ServerResponse,
): Promise<void> {
  if (typeof app?.fetch !== "function") {
    throw new TypeError(`${file} must have a default export with fetch: export default { fetch(request) { … } }.`);
  }
  // A build has no use for srvx, and starts sooner without it.
  const { NodeRequest, sendNodeResponse } = await import("srvx/node");
  // Vite strips `base` from the URL, and in production nothing does.
  req.url = req.originalUrl ?? req.url;
  // srvx's own stand-in for a Request cannot be passed to `new Request()` or `fetch()`.
  const { url, method, headers, body, signal } = new NodeRequest({ req, res });
  const answer = await app.fetch(new Request(url, { method, headers, body, signal, duplex: "half" } as RequestInit));
  const response = answer && typeof answer === "object" && "toResponse" in answer ? await answer.toResponse() : answer;
  if (typeof response?.status !== "number") {
    const found = response === null ? "null" : typeof response;
    throw new TypeError(`fetch() in ${file} must return a Response or a Page, but for ${req.url} it gave ${found}.`);
  }
  await sendNodeResponse(res, moveCookies(response, res));
}

/** Once Vite has set a header, Node 20's `writeHead` keeps only the last of several with one name. */
function moveCookies(response: Response, res: ServerResponse): Response {
  const cookies = response.headers.getSetCookie();
  if (cookies.length === 0) return response;
  res.appendHeader("set-cookie", cookies);
  const copy = new Response(response.body, response);
  copy.headers.delete("set-cookie");
  return copy;
}

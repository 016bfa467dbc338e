// A server that answers from one of two builds of an app, and serves the browser's files of both.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import type { App } from "./app.ts";
import { libraryFiles } from "./swaps.ts";

export const libraries = ["htmx2", "htmx4", "turbo", "fetch"];

/** The libraries, for an app's `public` folder. */
export function publicFiles() {
  return { ...libraryFiles(), "public/fetch.js": readFileSync(new URL("./fetch-swaps.js", import.meta.url)) };
}

const types = { ".js": "text/javascript", ".css": "text/css" };

/** The builds are in `dist-1` and `dist-2`. A request with `?version` chooses one, and is not counted. */
export async function serveBuilds(app: App) {
  const folders = ["dist-1", "dist-2"].map((name) => join(app.root, name));
  // Node loads them, and not Vitest.
  const builds = folders.map((folder) => createRequire(import.meta.url)(join(folder, "server.js")).default);
  const state = {
    /** Gives the version that answers the next request. */
    choose: () => 1,
    /** The version of the last answer. */
    answered: 1,
    /** The method and path of each request but those for files. */
    requests: [] as string[],
    isMissing: (_path: string) => false,
  };
  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, `http://${request.headers.host}`);
    if (extname(url.pathname)) {
      const file = folders.map((folder) => join(folder, "client", url.pathname)).find(existsSync);
      if (!file || state.isMissing(url.pathname)) return void response.writeHead(404).end();
      response.writeHead(200, { "content-type": types[extname(file)], "cache-control": "max-age=3600" });
      return void response.end(readFileSync(file));
    }
    const chosen = url.searchParams.get("version");
    if (!chosen) state.requests.push(`${request.method} ${url.pathname}`);
    const build = builds[(chosen ? Number(chosen) : (state.answered = state.choose())) - 1];
    const answer: Response = await build.fetch(
      new Request(url, { method: request.method, headers: request.headers as any }),
    );
    response.writeHead(answer.status, { ...Object.fromEntries(answer.headers), "cache-control": "no-store" });
    for await (const chunk of (answer.body as any) ?? []) response.write(chunk);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(state, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close().closeAllConnections(),
  });
}

export type BuildServer = Awaited<ReturnType<typeof serveBuilds>>;

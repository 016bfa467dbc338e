// The server under test. It sends its parent its port, and its figures whenever asked.
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { toNodeHandler } from "srvx/node";
import { type Page, page } from "tidos";
import { send } from "tidos/node";
import { loads } from "./load.ts";
import Order from "./Order.tidos";
import { kindOf, optionsFor, usesSend } from "./plan.ts";

let lateErrors = 0;
const idOf = (url: string): number => Number(url.split("/").at(-1));
const failed = (): Response => new Response("Failed", { status: 500 });

function render(id: number, signal?: AbortSignal): Page {
  return page(Order, { id, kind: kindOf(id) }, { ...optionsFor(id), signal, onError: () => lateErrors++ });
}

const throughResponse = toNodeHandler(({ url, signal }) => render(idOf(url), signal).toResponse().catch(failed));

const server = createServer((request, response) => {
  const id = idOf(request.url!);
  // This tells the client that the page is at work, so that it leaves neither before nor after.
  if (kindOf(id) === "leaves early") response.writeProcessing();
  if (usesSend(id)) send(response, render(id)).catch(() => response.writeHead(500).end("Failed"));
  else (throughResponse as RequestListener)(request, response);
});
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => process.send!((server.address() as AddressInfo).port));

process.on("disconnect", () => process.exit());
process.on("message", async () => {
  for (let tries = 0; tries < 100 && (tries < 2 || loads.running > 0); tries++) {
    await setTimeout(50);
    gc!();
  }
  process.send!({ ...process.memoryUsage(), ...loads, lateErrors });
});

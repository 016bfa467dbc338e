import { once } from "node:events";
import { Agent, get, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { replay } from "../../packages/runtime/test/replay.ts";
import { expectedDocument, kindOf } from "./plan.ts";

export const connections = 100;
const agent = new Agent({ keepAlive: true, maxSockets: connections });

/** Makes one request, and throws if its response is wrong. */
export async function visit(port: number, id: number): Promise<void> {
  const kind = kindOf(id);
  const request = get({ agent, host: "127.0.0.1", port, path: `/${id}`, timeout: 60_000 });
  request.on("timeout", () => request.destroy(new Error(`Request ${id} (${kind}) got no answer.`)));
  const [response] = (await once(request, kind === "leaves early" ? "information" : "response")) as [IncomingMessage];
  if (kind.startsWith("leaves")) return void request.on("error", () => {}).destroy();
  const received = await text(response);
  const found = `${response.statusCode} ${received.includes("secret") ? received : replay(received).replace(/<i id="[^"]+">/, '<i id="">')}`;
  const expected = kind === "fails early" ? "500 Failed" : `200 ${expectedDocument(id)}`;
  if (found !== expected) throw new Error(`Request ${id} (${kind}) got\n${found}\nin place of\n${expected}`);
}

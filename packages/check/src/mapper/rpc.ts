import type { Readable } from "node:stream";

/** A JSON-RPC request, response or notification. */
export interface Message {
  id?: number | string;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { code: number; message: string };
}

/** Reads messages that each follow a `Content-Length` header. */
export async function* readMessages(input: Readable): AsyncIterable<Message> {
  let pending = Buffer.alloc(0);
  for await (const chunk of input) {
    pending = Buffer.concat([pending, chunk]);
    for (;;) {
      const headerEnd = pending.indexOf("\r\n\r\n");
      if (headerEnd < 0) break;
      const end = headerEnd + 4 + Number(/content-length: *(\d+)/i.exec(pending.toString("latin1", 0, headerEnd))?.[1]);
      if (pending.length < end) break;
      yield JSON.parse(pending.toString("utf8", headerEnd + 4, end));
      pending = pending.subarray(end);
    }
  }
}

export function encodeMessage(message: Message): string {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

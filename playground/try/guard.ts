import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";

const loopback = new BlockList();
loopback.addSubnet("127.0.0.0", 8);
loopback.addAddress("::1", "ipv6");

function isLoopback(address: string): boolean {
  const version = isIP(address);
  return version !== 0 && loopback.check(address, version === 6 ? "ipv6" : "ipv4");
}

/** Whether a request comes from this machine, and not on behalf of another machine or another site. */
export function isLocal({ socket, headers }: IncomingMessage): boolean {
  if (!isLoopback(socket.remoteAddress ?? "")) return false;

  // A proxy or tunnel on this machine connects from loopback, whoever its client is.
  if (["forwarded", "x-forwarded-for", "x-real-ip", "via"].some((name) => name in headers)) return false;

  // Any site can point its own name at 127.0.0.1, and the browser then sends that name.
  const host = headers.host ?? "";
  const name = host.replace(/:\d+$/, "").replace(/^\[(.*)\]$/, "$1");
  if (name !== "localhost" && !isLoopback(name)) return false;

  return headers.origin === undefined || [`http://${host}`, `https://${host}`].includes(headers.origin);
}

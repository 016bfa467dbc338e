// A client that only counts bytes. Node's own would be slower than the servers that it is to measure.
import { once } from "node:events";
import { connect } from "node:net";

const connectionCount = 8;
const request = Buffer.from("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n");

/** Opens keep-alive connections to a port on the loopback address. @param {number} port */
export async function openClient(port) {
  const connections = await Promise.all(Array.from({ length: connectionCount }, () => openConnection(port)));
  return {
    /** @param {number} count */
    async get(count) {
      let left = count;
      await Promise.all(
        connections.map(async ({ get }) => {
          while (left-- > 0) await get();
        }),
      );
    },
    close() {
      for (const { socket } of connections) socket.destroy();
    },
  };
}

/** @param {number} port */
async function openConnection(port) {
  const buffer = Buffer.alloc(256 * 1024);
  let finish = () => {};
  let head = "";
  let bodyLeft = 0;

  /** @param {number} length */
  function callback(length) {
    if (bodyLeft === 0) {
      const earlier = head.length;
      head += buffer.toString("latin1", 0, Math.min(length, 512));
      const end = head.indexOf("\r\n\r\n");
      if (end < 0) return true;
      const size = /^HTTP\/1\.1 200 .*?content-length: (\d+)/is.exec(head)?.[1];
      if (!size) throw new Error(`The server answered ${head.slice(0, end)}`);
      bodyLeft = Number(size) + end + 4 - earlier;
      head = "";
    }
    bodyLeft -= length;
    if (bodyLeft === 0) finish();
    return true;
  }

  const socket = connect({ host: "127.0.0.1", port, noDelay: true, onread: { buffer, callback } });
  socket.on("end", () => socket.destroy(new Error("The server closed the connection.")));
  await once(socket, "connect");
  /** @returns {Promise<void>} */
  const get = () =>
    new Promise((resolve) => {
      finish = resolve;
      socket.write(request);
    });
  return { socket, get };
}

import type { ViteDevServer } from "vite";
import type { Message } from "./browser/messages.ts";

const keptMessages = 20;

/** Sends messages over the HMR socket to the pages that browsers have open. */
export class OpenPages {
  #server: ViteDevServer | undefined;
  #sent: { time: number; message: Message }[] = [];

  connect(server: ViteDevServer): void {
    this.#server = server;
    // Replay what was sent between a page's request and the moment that its script connected.
    server.environments.client.hot.on("tidos:opened", ({ age }: { age: number }, client) => {
      const requested = performance.now() - age;
      for (const { time, message } of this.#sent) if (time > requested) client.send("tidos:message", message);
    });
  }

  send(message: Message): void {
    this.#sent = [...this.#sent.slice(1 - keptMessages), { time: performance.now(), message }];
    this.#server?.environments.client.hot.send("tidos:message", message);
  }
}

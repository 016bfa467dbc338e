// A dev server. Its client is the harness, so the CPU time here is the server's alone.
import { createServer } from "vite";
import { cpuTime } from "../cpu.js";
import { answerCalls } from "../worker.js";

const [root] = process.argv.slice(2);
process.env.NODE_ENV = "development";

answerCalls({
  cpuTime,
  async listen() {
    const server = await createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
    return (await server.listen()).resolvedUrls?.local[0];
  },
});

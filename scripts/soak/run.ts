// Puts a built server under load on loopback, checks every response, and watches the server's memory.
// Usage: npm run soak -- [requests]
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { connections, visit } from "./client.ts";
import { kindOf } from "./plan.ts";

interface Figures extends NodeJS.MemoryUsage {
  running: number;
  lateErrors: number;
}

const total = Number(process.argv[2] ?? 100_000);
if (!Number.isInteger(total) || total < 1000) throw new Error("Give a whole number of requests, 1000 or more.");
const rounds = 10;
const warmUpRounds = 2;
const allowedGrowth = 2 ** 20;

const root = fileURLToPath(new URL(".", import.meta.url));
const outDir = fileURLToPath(new URL("../../.scratch/soak/", import.meta.url));
// The built plugin, as users get it. Its name is not a literal, so that type checks need no build.
const { default: tidos } = await import(import.meta.resolve("tidos/vite"));
await build({
  root,
  configFile: false,
  logLevel: "warn",
  plugins: [tidos()],
  build: { ssr: "server.ts", outDir, emptyOutDir: true },
});

const server = fork(`${outDir}server.js`, { execArgv: ["--expose-gc"] });
server.on("exit", () => {
  console.error("The server has exited.");
  process.exit(1);
});
const [port] = (await once(server, "message")) as [number];

const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(2)} MiB`;
const samples: Figures[] = [];
const counts: Record<string, number> = {};
const start = performance.now();
let next = 0;
for (let round = 1; round <= rounds; round++) {
  const end = Math.round((total * round) / rounds);
  const work = async (): Promise<void> => {
    while (next < end) {
      const id = next++;
      await visit(port, id);
      counts[kindOf(id)] = (counts[kindOf(id)] ?? 0) + 1;
    }
  };
  await Promise.all(Array.from({ length: connections }, work));
  server.send("figures");
  const [figures] = (await once(server, "message")) as [Figures];
  samples.push(figures);
  const { heapUsed, external, rss } = figures;
  console.log(`${end} requests: heap ${mebibytes(heapUsed)}, buffers ${mebibytes(external)}, RSS ${mebibytes(rss)}`);
}

const [warm, last] = [samples[warmUpRounds - 1]!, samples.at(-1)!];
const growth = last.heapUsed + last.external - warm.heapUsed - warm.external;
console.log(counts);
console.log(`Every completed response was right, in ${Math.round((performance.now() - start) / 1000)} s.`);
console.log(`After warm-up, heap and buffers grew by ${mebibytes(growth)}.`);
const faults = [
  growth > allowedGrowth && "Memory is not flat.",
  last.running > 0 && `${last.running} loads and sources were never stopped.`,
  last.lateErrors !== counts["fails in the stream"]! + counts["fails in the rows"]! + counts.caught! &&
    `onError was called ${last.lateErrors} times.`,
].filter(Boolean);
for (const fault of faults) console.error(fault);
process.exit(faults.length > 0 ? 1 : 0);

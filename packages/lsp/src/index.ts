import { createConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { Writable } from "node:stream";
import { serve } from "./server.ts";

/** Runs the language server on standard input and output. The process ends when the editor says so, or goes away. */
export function startServer(): void {
  // A project's Vite config runs in this process, and whatever it prints would break the protocol.
  const send = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const output = new Writable({ write: (chunk, _encoding, done) => void send(chunk, done) });
  serve(createConnection(new StreamMessageReader(process.stdin), new StreamMessageWriter(output)));
  // The default for a signal skips the "exit" event, on which TypeScript's servers are stopped.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));
  process.stdin.once("end", () => process.exit());
  process.stdout.once("error", () => process.exit(1));
}

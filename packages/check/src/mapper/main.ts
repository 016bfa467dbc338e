// The process that TypeScript starts as the content mapper for `.tidos` files.
import type { Mapper } from "./mapper.ts";
import { encodeMessage, type Message, readMessages } from "./rpc.ts";

// A project's Vite config runs in this process, and whatever it prints would break the protocol.
const send = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

let mapper: Mapper | undefined;

async function answer({ method, params }: Message): Promise<Message> {
  // TypeScript waits only seconds for this answer, which a busy machine would spend on loading the compiler.
  if (method === "initialize") return { result: { positionEncoding: "utf-16", diagnosticSource: "tidos-compiler" } };
  if (method !== "openProject" && method !== "closeProject" && method !== "transform") {
    return { error: { code: -32601, message: `The tidos content mapper has no method "${method}".` } };
  }
  try {
    mapper ??= new (await import("./mapper.ts")).Mapper();
    return { result: await mapper[method](params as never) };
  } catch (error) {
    return {
      error: { code: -32603, message: error instanceof Error ? (error.stack ?? error.message) : String(error) },
    };
  }
}

for await (const message of readMessages(process.stdin)) {
  if (message.id !== undefined) send(encodeMessage({ id: message.id, ...(await answer(message)) }));
}
// The Vite config may have left a timer or a watcher running, which would keep the process alive.
process.exit();

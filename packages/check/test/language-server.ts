import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeMessage, readMessages } from "../src/mapper/rpc.ts";
import { marks } from "./cases.ts";
import { repository } from "./project.ts";

/** Starts the real `tsc --lsp` in a project, and talks to it as an editor does. */
export async function startLanguageServer(folder) {
  const command = [join(repository, "node_modules/typescript/bin/tsc"), "--lsp", "--stdio"];
  const child = spawn(process.execPath, command, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const waiting = new Map();
  const versions = new Map();
  const send = (message) => child.stdin.write(encodeMessage(message));
  const notify = (method, params) => send({ method, params });
  const uriOf = (file) => pathToFileURL(join(folder, file)).href;
  const request = (method, params) =>
    new Promise((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, ({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result)));
      send({ id, method, params });
    });

  const reading = (async () => {
    for await (const message of readMessages(child.stdout)) {
      if (!message.method) waiting.get(message.id)(message);
      else if (message.id !== undefined) send({ id: message.id, result: null });
    }
  })();

  await request("initialize", {
    processId: process.pid,
    rootUri: uriOf("."),
    capabilities: {
      general: { positionEncodings: ["utf-16"] },
      workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
    },
    initializationOptions: { runExternalCode: true },
  });
  notify("initialized", {});

  /** Gives an open file this text, and asks about the place of its `§`. */
  function ask(method, file, marked, more = {}) {
    const uri = uriOf(file);
    const text = marked.replaceAll("§", "");
    const version = (versions.get(file) ?? 0) + 1;
    versions.set(file, version);
    if (version === 1) notify("textDocument/didOpen", { textDocument: { uri, languageId: "tidos", version, text } });
    else notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    const [position] = marks(marked).map(({ line, column }) => ({ line: line - 1, character: column - 1 }));
    return request(`textDocument/${method}`, { textDocument: { uri }, position, ...more });
  }

  async function stop() {
    const closed = once(child, "close");
    await request("shutdown");
    notify("exit");
    child.stdin.end();
    await Promise.all([closed, reading]);
  }
  return { ask, notify, request, uriOf, stop };
}

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createMessageConnection } from "vscode-languageserver/node";
import { repository } from "../../check/test/project.ts";

export { component } from "../../check/test/cases.ts";
export { makeProject } from "../../check/test/project.ts";

export const eventually = (read) => expect.poll(read, { timeout: 50_000, interval: 50 });

const documentOf = (text) => TextDocument.create("", "tidos", 0, text);
export const applyEdits = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);
export const textAt = (text, range) => documentOf(text).getText(range);
export const unmarked = (marked) => marked.replace("§", "");

/**
 * Starts the built `tidos lsp`, and talks to it as an editor does. With `watches`, it says that it reports changed
 * files, as VS Code does, and the test has to.
 */
export async function startEditor(folder, { watches = true, snippets = true, options = {} } = {}) {
  const child = spawn(process.execPath, [join(repository, "dist/cli/src/main.js"), "lsp"], {
    cwd: "/",
    stdio: ["pipe", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  const connection = createMessageConnection(child.stdout, child.stdin);
  const [opened, published, messages, log] = [new Map(), new Map(), [], []];
  const uriOf = (file) => (file.includes(":") ? file : pathToFileURL(join(folder, file)).href);
  let version = 0;
  connection.onRequest(() => null);
  connection.onNotification("textDocument/publishDiagnostics", (params) => void published.set(params.uri, params));
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  connection.onNotification("window/logMessage", ({ message }) => void log.push(message));
  connection.listen();
  const request = (method, ...params) => connection.sendRequest(method, ...params);
  const notify = (method, ...params) => void connection.sendNotification(method, ...params);

  await request("initialize", {
    processId: process.pid,
    rootUri: uriOf("."),
    capabilities: {
      workspace: { didChangeWatchedFiles: { dynamicRegistration: watches } },
      textDocument: {
        completion: { completionItem: { snippetSupport: snippets } },
        hover: { contentFormat: ["markdown"] },
      },
    },
    initializationOptions: options,
  });
  notify("initialized", {});

  /** Opens a file with this text, or gives an open one this text. */
  function write(file, text) {
    const textDocument = { uri: uriOf(file), version: ++version };
    const languageId = file.endsWith(".ts") ? "typescript" : "tidos";
    if (opened.has(file)) notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    else notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } });
    opened.set(file, text);
    return textDocument;
  }

  /** Writes a file, and asks about the place of its `§`. */
  function ask(method, file, marked, more = {}) {
    const { uri } = write(file, unmarked(marked));
    const position = documentOf(marked).positionAt(Math.max(0, marked.indexOf("§")));
    const params = { textDocument: { uri }, position, range: { start: position, end: position }, ...more };
    return request(method.includes("/") ? method : `textDocument/${method}`, params);
  }

  /** The diagnostics of this text, once they have come. */
  async function check(file, text) {
    const { uri, version } = write(file, text);
    await eventually(() => published.get(uri)?.version).toBe(version);
    return published.get(uri).diagnostics;
  }

  return {
    child,
    exited,
    messages,
    log,
    uriOf,
    request,
    notify,
    write,
    ask,
    check,
    /** The messages that a file shows now. */
    shown: (file) => published.get(uriOf(file))?.diagnostics.map(({ message }) => message),
    labels: async (file, marked) =>
      (await ask("completion", file, marked)).items.map(({ label }) => label.replace("?", "")),
    report: (file, type) => notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf(file), type }] }),
    close(file) {
      opened.delete(file);
      notify("textDocument/didClose", { textDocument: { uri: uriOf(file) } });
    },
    /** The new text of each file that a workspace edit changes. */
    edited({ changes }) {
      const entries = Object.entries(changes).map(([uri, edits]) => {
        const file = fileURLToPath(uri).slice(folder.length + 1);
        return [file, applyEdits(opened.get(file) ?? readFileSync(join(folder, file), "utf8"), edits)];
      });
      return Object.fromEntries(entries);
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) {
        await request("shutdown");
        notify("exit");
      }
      const [code] = await exited;
      connection.dispose();
      return code;
    },
  };
}

/** The processes that run now, with their parents. One that has ended and waits to be collected does not count. */
export function listProcesses() {
  const rows = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" });
  return [...rows.matchAll(/^ *(\d+) +(\d+) +[^Z ]\S* +(.*)/gm)].map(([, id, parent, command]) => ({
    id: Number(id),
    parent: Number(parent),
    command,
  }));
}

export function descendantsOf(id, all = listProcesses()) {
  return all.filter(({ parent }) => parent === id).flatMap((child) => [child, ...descendantsOf(child.id, all)]);
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";

/** What VS Code says of itself, as far as it bears on completion. */
const capabilities = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    completion: {
      contextSupport: true,
      completionItem: { snippetSupport: true, labelDetailsSupport: true, documentationFormat: ["markdown"] },
    },
  },
};

/** Starts a language server in `folder`, and opens one file in it. */
export async function openEditor({ command, language, initializationOptions }, folder, file, firstText) {
  const child = spawn(process.execPath, command, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const [uri, rootUri] = [file, folder].map((path) => pathToFileURL(path).href);
  let [text, version] = [firstText, 1];
  let onDiagnostics = () => {};
  connection.onRequest(() => null);
  connection.onNotification("textDocument/publishDiagnostics", (params) => params.uri === uri && onDiagnostics());
  connection.listen();
  const workspaceFolders = [{ uri: rootUri, name: "project" }];
  const { pid: processId } = process;
  await connection.sendRequest("initialize", {
    processId,
    rootUri,
    workspaceFolders,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: language, version, text },
  });

  function positionAt(offset) {
    const lines = text.slice(0, offset).split("\n");
    return { line: lines.length - 1, character: lines.at(-1).length };
  }

  function replace(start, end, inserted) {
    const contentChanges = [{ range: { start: positionAt(start), end: positionAt(end) }, text: inserted }];
    text = text.slice(0, start) + inserted + text.slice(end);
    return connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges,
    });
  }

  return {
    replace,
    /** Resolves when the server has checked the file, and so has nothing left to do. */
    checked: () => new Promise((resolve) => (onDiagnostics = resolve)),
    /** Types one character, and gives the labels that are then offered. */
    async type(offset, character) {
      void replace(offset, offset, character);
      const context = character === "." ? { triggerKind: 2, triggerCharacter: "." } : { triggerKind: 1 };
      const position = positionAt(offset + 1);
      const list = await connection.sendRequest("textDocument/completion", {
        textDocument: { uri },
        position,
        context,
      });
      return (list?.items ?? list ?? []).map(({ label }) => label.replace(/\?$/, ""));
    },
    async close() {
      const exited = once(child, "exit");
      connection.dispose();
      child.kill();
      await exited;
    },
  };
}

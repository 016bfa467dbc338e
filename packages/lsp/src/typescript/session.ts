import { type ChildProcess, spawn } from "node:child_process";
import { basename, delimiter, dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import {
  type CancellationToken,
  type ClientCapabilities,
  createMessageConnection,
  type MessageConnection,
} from "vscode-languageserver/node";
import { ownFile } from "#check";
import { mapperOptions, overlaysFor } from "./overlays.ts";

/** One process of `tsc --lsp`, and the files that it has been given. */
export class Session {
  /** Gives the end of what the process wrote to its standard error. */
  readonly ended: Promise<string>;
  hasEnded = false;
  readonly #child: ChildProcess;
  readonly #connection: MessageConnection;
  readonly #ready: Promise<void>;
  readonly #documents = new Map<string, string>();
  readonly #overlays = new Set<string>();
  #version = 0;

  constructor(tsc: string, root: string, capabilities: ClientCapabilities) {
    // TypeScript starts the mapper as `node`, which an editor that brings its own may not have on its path.
    const PATH = [process.env.PATH, dirname(process.execPath)].join(delimiter);
    const child = spawn(process.execPath, [tsc, "--lsp", "--stdio"], {
      cwd: root,
      env: { ...process.env, PATH },
      // A group of its own lets `stop()` end the script, the binary that it starts and the mapper at once.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    let output = "";
    child.stderr.on("data", (chunk) => (output = (output + chunk).slice(-4000)));
    this.#child = child;
    this.#connection = createMessageConnection(child.stdout, child.stdin);
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        this.stop();
        resolve(output);
      };
      child.once("exit", end).once("error", end).stdin.once("error", end);
      this.#connection.onClose(end);
    });
    // It asks to register watchers, and gets every change without that.
    this.#connection.onRequest(() => null);
    this.#connection.listen();
    this.#ready = this.#initialize(root, capabilities);
  }

  async #initialize(root: string, { textDocument = {} }: ClientCapabilities): Promise<void> {
    const { completion, hover, signatureHelp, foldingRange, codeAction, rename } = textDocument;
    const uri = pathToFileURL(root).href;
    const tagSupport = { valueSet: [1, 2] as (1 | 2)[] };
    const capabilities: ClientCapabilities = {
      general: { positionEncodings: ["utf-16"] },
      workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
      textDocument: {
        // Without defaults for a whole list, each item can stand in a list of ours.
        completion: { ...completion, completionList: undefined },
        diagnostic: { relatedInformation: true, tagSupport },
        hover,
        signatureHelp,
        foldingRange,
        codeAction,
        rename,
      },
    };
    await this.#connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: uri,
      workspaceFolders: [{ uri, name: basename(root) }],
      capabilities,
      initializationOptions: { runExternalCode: true, userPreferences: { disableAutomaticTypeAcquisition: true } },
    });
    this.#notify("initialized", {});
    // This one is for the components that belong to no config.
    const exec = [process.execPath, ownFile("./mapper/main.js")];
    const manifest = { name: "tidos", version: "0.0.0", exec, cwd: root, dynamicConfig: true };
    const inferredProjectContribution = { manifest, options: mapperOptions };
    await this.#connection.sendRequest("custom/setContentMapperContributions", {
      contributions: [{ contributorId: "tidos", extensions: [".tidos"], inferredProjectContribution }],
      openDocuments: [],
    });
  }

  /** Sends a request, after whatever has changed in the open `documents`. */
  async request<Result>(
    method: string,
    params: object,
    documents: () => TextDocument[],
    token: CancellationToken,
  ): Promise<Result> {
    await this.#ready;
    this.#sync(documents());
    return this.#connection.sendRequest(method, params, token);
  }

  notify(method: string, params: object): void {
    this.#ready.then(() => this.#notify(method, params)).catch(() => this.stop());
  }

  #notify(method: string, params: object): void {
    this.#connection.sendNotification(method, params).catch(() => this.stop());
  }

  #sync(documents: TextDocument[]): void {
    for (const uri of this.#documents.keys()) {
      if (documents.some((document) => document.uri === uri)) continue;
      this.#documents.delete(uri);
      this.#notify("textDocument/didClose", { textDocument: { uri } });
    }
    for (const document of documents) {
      const { uri, languageId } = document;
      const [known, text] = [this.#documents.get(uri), document.getText()];
      if (known === undefined) {
        this.#openOverlays(fileURLToPath(uri));
        this.#open(uri, languageId, text);
      } else if (known !== text) {
        const textDocument = { uri, version: ++this.#version };
        this.#notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
      }
      this.#documents.set(uri, text);
    }
  }

  #openOverlays(filename: string): void {
    for (const [path, text] of overlaysFor(filename)) {
      if (this.#overlays.has(path)) continue;
      this.#overlays.add(path);
      this.#open(pathToFileURL(path).href, path.endsWith(".json") ? "json" : "typescript", text);
    }
  }

  #open(uri: string, languageId: string, text: string): void {
    this.#notify("textDocument/didOpen", { textDocument: { uri, languageId, version: ++this.#version, text } });
  }

  /** Ends the processes, which hold nothing that needs saving, and fails the requests that wait for them. */
  stop(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#connection.dispose();
    // On Windows, and if this server is killed, they end because their input does.
    this.#child.stdin!.destroy();
    try {
      if (process.platform !== "win32" && this.#child.pid) process.kill(-this.#child.pid, "SIGKILL");
    } catch {
      // They have all ended already.
    }
  }
}

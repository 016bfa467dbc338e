const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");
const vscode = require("vscode");
const { LanguageClient, TransportKind } = require("vscode-languageclient/node");

const componentLanguages = ["tidos", "tidos-text"];

/**
 * @param {string} folder
 * @returns {string | undefined} `folder` or the nearest one above it that has tidos installed.
 */
function findInstall(folder) {
  if (existsSync(join(folder, "node_modules/tidos/package.json"))) return folder;
  return dirname(folder) === folder ? undefined : findInstall(dirname(folder));
}

/**
 * Trust is given to a workspace's folders, so a file from elsewhere starts no code that lies beside it.
 *
 * @param {import("vscode").TextDocument} document
 * @returns {string | undefined}
 */
function installFor({ uri }) {
  if (uri.scheme === "file" && vscode.workspace.getWorkspaceFolder(uri)) return findInstall(dirname(uri.fsPath));
  const [first] = vscode.workspace.workspaceFolders ?? [];
  return first && findInstall(first.uri.fsPath);
}

/** One `tidos lsp` for each installed copy of tidos, so that the editor and the build agree on the language. */
exports.Servers = class Servers {
  /** @type {Map<string, LanguageClient>} */
  #clients = new Map();
  /** @type {Set<string>} */
  #warnings = new Set();
  #initializationOptions;

  /** @param {{ editorMapsContent: boolean }} initializationOptions */
  constructor(initializationOptions) {
    this.#initializationOptions = initializationOptions;
  }

  /**
   * @param {import("vscode").TextDocument} document
   * @returns {LanguageClient | undefined}
   */
  clientFor(document) {
    return componentLanguages.includes(document.languageId) ? this.#clients.get(installFor(document)) : undefined;
  }

  /**
   * @param {readonly import("vscode").TextDocument[]} documents
   * @returns {void}
   */
  startFor(documents) {
    for (const document of documents.filter(({ languageId }) => componentLanguages.includes(languageId))) {
      const folder = installFor(document);
      if (this.#clients.has(folder)) continue;
      if (folder && existsSync(join(folder, "node_modules/tidos/dist/lsp"))) this.#start(folder);
      else if (folder) this.#warnOnce(`The tidos in ${folder} has no language server. Update it.`);
      else this.#warnOnce("For errors and completion, open the folder of a project that has tidos, and run npm install.");
    }
  }

  /** @returns {Promise<void>} */
  async stop() {
    const clients = [...this.#clients.values()];
    this.#clients.clear();
    await Promise.allSettled(clients.map((client) => client.dispose()));
  }

  /**
   * @param {string} folder
   * @returns {void}
   */
  #start(folder) {
    /** @type {(document: import("vscode").TextDocument) => boolean} */
    const isOwn = (document) => installFor(document) === folder;
    const module = join(folder, "node_modules/tidos/dist/cli/src/main.js");
    const client = new LanguageClient(
      "tidos",
      { module, args: ["lsp"], transport: TransportKind.stdio, options: { cwd: folder } },
      {
        documentSelector: componentLanguages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
        initializationOptions: this.#initializationOptions,
        // A server answers only for the files that it has been given, and a selector cannot leave out a nested project.
        middleware: {
          didOpen: async (document, next) => (isOwn(document) ? next(document) : undefined),
          didChange: async (event, next) => (isOwn(event.document) ? next(event) : undefined),
          // It would close each tag a second time.
          provideOnTypeFormattingEdits: () => [],
        },
      },
    );
    this.#clients.set(folder, client);
    // The client shows the error itself.
    client.start().catch(() => {});
  }

  /**
   * @param {string} message
   * @returns {void}
   */
  #warnOnce(message) {
    if (this.#warnings.has(message)) return;
    this.#warnings.add(message);
    void vscode.window.showWarningMessage(`tidos: ${message}`);
  }
};

const vscode = require("vscode");
const { registerContentMapper } = require("./content-mapper.cjs");
const { closeTags } = require("./close-tags.cjs");
const { Servers } = require("./servers.cjs");

/** @type {Servers | undefined} */
let servers;

/**
 * Starts the language server of each project in which a component is open. That runs the project's code, so it waits
 * for the workspace to be trusted.
 *
 * @param {import("vscode").ExtensionContext} context
 * @returns {Promise<void>}
 */
exports.activate = async (context) => {
  if (vscode.workspace.isTrusted) return start(context);
  context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => start(context)));
};

/** @returns {Promise<void> | undefined} */
exports.deactivate = () => servers?.stop();

/**
 * @param {import("vscode").ExtensionContext} context
 * @returns {Promise<void>}
 */
async function start(context) {
  const running = new Servers({ editorMapsContent: await registerContentMapper(context) });
  servers = running;
  /** @returns {void} */
  const startAll = () => running.startFor(vscode.workspace.textDocuments);
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument((document) => running.startFor([document])),
    // The project's packages may have been installed since its file was opened.
    vscode.workspace.onDidChangeTextDocument(({ document }) => running.startFor([document])),
    vscode.workspace.onDidChangeTextDocument((event) => closeTags(event, running.clientFor(event.document))),
    vscode.commands.registerCommand("tidos.restartServer", () => running.stop().then(startAll)),
  );
  startAll();
}

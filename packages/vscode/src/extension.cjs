const vscode = require("vscode");

/** The extensions that may hold TypeScript's language server, which goes by more than one name. */
const hosts = ["TypeScriptTeam.vscode-typescript", "TypeScriptTeam.native-preview", "vscode.typescript-language-features"];

/**
 * Has TypeScript's language server receive `.tidos` files. A project's `tsconfig.json` names the content mapper.
 *
 * @param {import("vscode").ExtensionContext} context
 * @returns {Promise<void>}
 */
exports.activate = async (context) => {
  let isRegistered = false;
  for (const id of hosts) {
    const api = await vscode.extensions.getExtension(id)?.activate();
    if (typeof api?.registerContentMappers !== "function") continue;
    context.subscriptions.push(api.registerContentMappers(context.extension.id, [{ extensions: [".tidos"] }]));
    isRegistered = true;
  }
  if (!isRegistered) {
    void vscode.window.showWarningMessage(
      "Types in .tidos files need the language server of TypeScript 7.1 or later. Turn it on, then reload the window.",
    );
  }
};

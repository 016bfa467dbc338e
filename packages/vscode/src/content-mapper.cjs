const vscode = require("vscode");

/** The extensions that may hold TypeScript 7's language server, which goes by more than one name. */
const hosts = ["TypeScriptTeam.vscode-typescript", "TypeScriptTeam.native-preview", "vscode.typescript-language-features"];

/**
 * Has the editor's own TypeScript server, if that is version 7.1 or later, receive `.tidos` files. It reads them in
 * each project whose `tsconfig.json` names the content mapper. Tells whether there is such a server.
 *
 * @param {import("vscode").ExtensionContext} context
 * @returns {Promise<boolean>}
 */
exports.registerContentMapper = async (context) => {
  let isRegistered = false;
  for (const id of hosts) {
    const api = await vscode.extensions.getExtension(id)?.activate();
    if (typeof api?.registerContentMappers !== "function") continue;
    context.subscriptions.push(api.registerContentMappers(context.extension.id, [{ extensions: [".tidos"] }]));
    isRegistered = true;
  }
  // The TypeScript 7 extension returns its API even while it is off, so only the settings tell.
  const settings = ["js/ts.experimental.useTsgo", "typescript.experimental.useTsgo"];
  return isRegistered && settings.some((name) => vscode.workspace.getConfiguration().get(name));
};

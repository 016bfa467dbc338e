const vscode = require("vscode");

/** The extensions that may hold TypeScript's language server, which goes by more than one name. */
const hosts = ["TypeScriptTeam.vscode-typescript", "TypeScriptTeam.native-preview", "vscode.typescript-language-features"];

const howToSwitchOn = 'Switch the "TypeScript 7" extension on with the setting "js/ts.experimental.useTsgo": true.';
const howToInstall = `Install or update the "TypeScript 7" extension, in VS Code 1.126 or later. ${howToSwitchOn}`;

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
  const advice = !isRegistered ? howToInstall : isSwitchedOn() ? undefined : howToSwitchOn;
  if (advice) void vscode.window.showWarningMessage(`Types in .tidos files need TypeScript 7.1 or later. ${advice}`);
};

/**
 * The TypeScript 7 extension returns its API even while it is off, so only the settings tell.
 *
 * @returns {boolean}
 */
function isSwitchedOn() {
  const isSet = (/** @type {string} */ name) => Boolean(vscode.workspace.getConfiguration().get(name));
  return ["js/ts.experimental.useTsgo", "typescript.experimental.useTsgo"].some(isSet);
}

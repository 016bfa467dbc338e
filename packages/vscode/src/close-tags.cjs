const vscode = require("vscode");

/**
 * After a typed `>` or `</`, inserts what the server says is missing. It follows HTML's setting.
 *
 * @param {import("vscode").TextDocumentChangeEvent} event
 * @param {import("vscode-languageclient/node").LanguageClient | undefined} client
 * @returns {Promise<void>}
 */
exports.closeTags = async ({ document, contentChanges, reason }, client) => {
  const [change] = contentChanges;
  // An event with a reason is an undo or a redo.
  if (!client || reason || contentChanges.length !== 1 || ![">", "/"].includes(change.text)) return;
  if (!vscode.workspace.getConfiguration("html", document).get("autoClosingTags", true)) return;
  const { version } = document;
  const position = change.range.start.translate(0, 1);
  // The client hears of the change after this does, and has to pass it on first.
  await new Promise((resolve) => setTimeout(resolve));
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
  const snippet = await client.sendRequest("html/tag", params).catch(() => undefined);
  const editor = vscode.window.activeTextEditor;
  if (!snippet || editor?.document !== document || document.version !== version) return;
  await editor.insertSnippet(new vscode.SnippetString(snippet), position);
};

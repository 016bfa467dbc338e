// Which feature answers which request.
import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  type InitializeParams,
  type Position,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { codeActions } from "./features/code-actions.ts";
import { complete, resolveCompletion, triggerCharacters, withoutPlaceholders } from "./features/completion.ts";
import { publishDiagnostics } from "./features/diagnostics.ts";
import { foldingRanges } from "./features/folding.ts";
import { definition, highlights, hover, prepareRename, rename } from "./features/navigation.ts";
import { outline } from "./features/outline.ts";
import type { Request } from "./features/request.ts";
import { colorPresentations, colors } from "./features/styles.ts";
import { closingEdits, closingSnippet, linkedRanges } from "./features/tags.ts";
import { askTypeScript, Workspace } from "./workspace.ts";

const capabilities: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: { triggerCharacters, resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
  definitionProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  linkedEditingRangeProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  colorProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter: ">", moreTriggerCharacter: ["/"] },
  workspace: { fileOperations: { willRename: { filters: [{ scheme: "file", pattern: { glob: "**/*.tidos" } }] } } },
};

export function serve(connection: Connection): void {
  connection.onInitialize((client) => {
    addHandlers(connection, client);
    return { capabilities, serverInfo: { name: "tidos" } };
  });
  connection.listen();
}

function addHandlers(connection: Connection, client: InitializeParams): void {
  const workspace = new Workspace(connection, client);
  const diagnostics = publishDiagnostics(connection, workspace);
  const stop = (): void => {
    diagnostics.stop();
    for (const project of workspace.projects) project.typescript.stop();
  };
  connection.onShutdown(stop);
  process.once("exit", stop);

  function on<Params>(method: string, answer: (request: Request<Params>) => unknown): void {
    type Received = Params & { textDocument: TextDocumentIdentifier; position?: Position };
    connection.onRequest(method, async (params: Received, token: CancellationToken) => {
      const open = workspace.get(params.textDocument.uri);
      if (!open) return null;
      const offset = params.position ? open.file.document.offsetAt(params.position) : 0;
      // The editor's tokens for progress and for partial results mean nothing to another server.
      const passed = { ...params, workDoneToken: undefined, partialResultToken: undefined };
      const forward = <Result>(changes?: object): Promise<Result | undefined> =>
        askTypeScript(open, method, { ...passed, ...changes }, token);
      return (await answer({ ...open, params, offset, token, forward })) ?? null;
    });
  }

  const hasSnippets = client.capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
  on("textDocument/completion", async (request: Parameters<typeof complete>[0]) => {
    const list = await complete(request);
    return hasSnippets ? list : { ...list, items: list.items.map(withoutPlaceholders) };
  });
  connection.onCompletionResolve((item, token) => resolveCompletion(workspace, item, token));
  on("textDocument/hover", hover);
  on("textDocument/definition", definition);
  on("textDocument/documentHighlight", highlights);
  on("textDocument/prepareRename", prepareRename);
  on("textDocument/rename", rename);
  on("textDocument/linkedEditingRange", linkedRanges);
  on("textDocument/codeAction", codeActions);
  on("textDocument/documentSymbol", outline);
  on("textDocument/foldingRange", foldingRanges);
  on("textDocument/documentColor", colors);
  on("textDocument/colorPresentation", colorPresentations);
  on("textDocument/onTypeFormatting", closingEdits);
  // That cannot place the cursor. This is the request by which Svelte's server closes tags, and editors know it.
  on("html/tag", closingSnippet);
  for (const name of ["signatureHelp", "typeDefinition", "implementation", "references"]) {
    on(`textDocument/${name}`, ({ forward }) => forward());
  }

  connection.workspace.onWillRenameFiles(async (params, token) => {
    const method = "workspace/willRenameFiles";
    const projects = new Set(
      workspace.documents
        .keys()
        .map((uri) => workspace.get(uri))
        .filter((open) => open?.showsTypes)
        .map((open) => open!.project),
    );
    const edits = await Promise.all(
      [...projects].map((project) => project?.typescript.request<WorkspaceEdit>(method, params, token)),
    );
    return { changes: Object.assign({}, ...edits.map((edit) => edit?.changes)) };
  });
}

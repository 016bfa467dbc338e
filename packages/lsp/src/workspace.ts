import { fileURLToPath } from "node:url";
import {
  BulkRegistration,
  type Connection,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type FileEvent,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ComponentFile } from "./document/component-file.ts";
import { isWithin } from "./project/folders.ts";
import { findRoot, Project } from "./project/project.ts";
import { watchFolder } from "./project/watch.ts";
import { isMappedOnDisk } from "./typescript/overlays.ts";

/** An open component, with what the features need to answer for it. */
export interface OpenFile {
  file: ComponentFile;
  /** Missing for a file that is not on disk, or in no package. */
  project: Project | undefined;
  /** False where the editor's own TypeScript server reads the file, and would say everything a second time. */
  showsTypes: boolean;
}

const readByTypeScript = /\.(?:tidos|[cm]?[jt]sx?)$/;

/** The open files, and the projects that they belong to. */
export class Workspace {
  readonly documents: TextDocuments<TextDocument> = new TextDocuments(TextDocument);
  /** Called whenever diagnostics may have changed. */
  onChange: (uri?: string) => void = () => {};
  readonly #connection: Connection;
  readonly #client: InitializeParams;
  readonly #projects = new Map<string, Project>();
  readonly #files = new Map<string, OpenFile>();
  readonly #warnings = new Set<string>();
  #editorWatches: Promise<boolean> | undefined;

  constructor(connection: Connection, client: InitializeParams) {
    this.#connection = connection;
    this.#client = client;
    this.documents.onDidChangeContent(({ document }) => this.#forget(document.uri));
    this.documents.onDidClose(({ document }) => this.#forget(document.uri));
    this.documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.#filesChanged(changes));
    connection.onInitialized(() => this.#askForModules());
  }

  /** A component's types depend on the modules that it imports, and so on their unsaved changes. */
  #askForModules(): void {
    if (!this.#client.capabilities.textDocument?.synchronization?.dynamicRegistration) return;
    const languages = ["typescript", "typescriptreact", "javascript", "javascriptreact"];
    const documentSelector = languages.map((language) => ({ language, scheme: "file" }));
    const all = BulkRegistration.create();
    all.add(DidOpenTextDocumentNotification.type, { documentSelector });
    all.add(DidChangeTextDocumentNotification.type, { documentSelector, syncKind: TextDocumentSyncKind.Incremental });
    all.add(DidCloseTextDocumentNotification.type, { documentSelector });
    this.#connection.client.register(all).catch((error) => this.#connection.console.warn(String(error)));
  }

  get projects(): Project[] {
    return [...this.#projects.values()];
  }

  /** The component that is open under this URI. Other open files are only passed on to TypeScript. */
  get(uri: string): OpenFile | undefined {
    const document = this.documents.get(uri);
    if (!document || !(uri.endsWith(".tidos") || document.languageId.startsWith("tidos"))) return undefined;
    if (!this.#files.has(uri)) this.#files.set(uri, this.#read(document));
    return this.#files.get(uri);
  }

  #read(document: TextDocument): OpenFile {
    const path = pathOf(document.uri);
    const file = new ComponentFile(document, document.getText(), path ?? document.uri);
    const root = path?.endsWith(".tidos") ? findRoot(path) : undefined;
    if (!root) return { file, project: undefined, showsTypes: true };
    if (!this.#projects.has(root)) this.#projects.set(root, this.#openProject(root));
    const editorHasTypes = this.#client.initializationOptions?.editorMapsContent === true && isMappedOnDisk(path!);
    return { file, project: this.#projects.get(root), showsTypes: !editorHasTypes };
  }

  #openProject(root: string): Project {
    const watching = this.#watch(root);
    const isInProject = ({ uri }: TextDocument): boolean => {
      const path = pathOf(uri);
      return path !== undefined && readByTypeScript.test(path) && isWithin(root, path);
    };
    return new Project(root, {
      capabilities: this.#client.capabilities,
      documents: () => this.documents.all().filter(isInProject),
      watching: () => watching,
      warnOnce: (message) => this.#warnOnce(message),
      log: (message) => this.#connection.console.warn(message),
      onStale: () => this.onChange(),
    });
  }

  async #watch(root: string): Promise<void> {
    const { workspaceFolders, rootUri } = this.#client;
    const folders = (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ""]).flatMap((uri) => pathOf(uri) ?? []);
    // An editor watches only the folders that it has open.
    if (folders.some((folder) => isWithin(folder, root)) && (await (this.#editorWatches ??= this.#askToWatch())))
      return;
    const onError = (error: unknown): void => this.#warnOnce(`tidos may miss changes to files in ${root}. ${error}`);
    await watchFolder(root, (change) => this.#filesChanged([change]), onError);
  }

  async #askToWatch(): Promise<boolean> {
    if (!this.#client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return false;
    const watchers = [{ globPattern: "**/*" }];
    return this.#connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).then(
      () => true,
      () => false,
    );
  }

  #filesChanged(all: FileEvent[]): void {
    const changes = all.filter(({ uri }) => pathOf(uri) && !uri.includes("/.git/"));
    if (changes.length === 0) return;
    for (const project of this.#projects.values()) project.filesChanged(changes);
    this.#files.clear();
    this.onChange();
  }

  #forget(uri: string): void {
    this.#files.delete(uri);
    this.onChange(uri);
  }

  #warnOnce(message: string): void {
    if (this.#warnings.has(message)) return;
    this.#warnings.add(message);
    void this.#connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }
}

function pathOf(uri: string): string | undefined {
  return uri.startsWith("file:") ? fileURLToPath(uri) : undefined;
}

/** Passes a request on to the TypeScript server of the file's project. */
export async function askTypeScript<Result>(
  { project, showsTypes }: OpenFile,
  ...request: Parameters<Project["typescript"]["request"]>
): Promise<Result | undefined> {
  return showsTypes ? project?.typescript.request<Result>(...request) : undefined;
}

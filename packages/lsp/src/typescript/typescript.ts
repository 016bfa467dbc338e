import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CancellationToken, type ClientCapabilities, type FileEvent } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { refuseTypeScript } from "#check";
import { findFolderWith } from "../project/folders.ts";
import { Session } from "./session.ts";

export interface TypeScriptHost {
  capabilities: ClientCapabilities;
  /** The project's files that are open in the editor. */
  documents(): TextDocument[];
  /** Resolves once changes to the project's files are reported. */
  watching(): Promise<unknown>;
  /** Shows a message to the user, unless it has been shown. */
  warnOnce(message: string): void;
  log(message: string): void;
  /** What TypeScript has said so far may be out of date. */
  onStale(): void;
}

/** After this many crashes in this many milliseconds, the server rests until the first of them is that old. */
const [crashLimit, crashWindow] = [5, 30_000];

/** The project's own TypeScript server. It starts when it is first needed, and again after it has ended. */
export class TypeScript {
  readonly #root: string;
  readonly #host: TypeScriptHost;
  #session: Session | undefined;
  #crashes: number[] = [];

  constructor(root: string, host: TypeScriptHost) {
    this.#root = root;
    this.#host = host;
  }

  /** Gives `undefined` where there is no server to ask, or it has no answer. */
  async request<Result>(
    method: string,
    params: object,
    token: CancellationToken = CancellationToken.None,
  ): Promise<Result | undefined> {
    await this.#host.watching();
    // A request that ended its server may do so again, so it gets one more try and no more.
    for (let tries = 2; tries > 0; tries--) {
      const session = this.#start();
      if (!session) break;
      try {
        return (await session.request<Result | null>(method, params, this.#host.documents, token)) ?? undefined;
      } catch (error) {
        if (session.hasEnded) {
          await session.ended;
          continue;
        }
        if (!token.isCancellationRequested) this.#host.log(`TypeScript could not answer ${method}: ${error}`);
        break;
      }
    }
    return undefined;
  }

  filesChanged(changes: FileEvent[]): void {
    this.#session?.notify("workspace/didChangeWatchedFiles", { changes });
  }

  restart(): void {
    this.stop();
    this.#host.onStale();
  }

  stop(): void {
    const session = this.#session;
    this.#session = undefined;
    session?.stop();
  }

  /** Treats the running server as one that has crashed. */
  giveUp(reason: string): void {
    this.#host.log(reason);
    this.#session?.stop();
  }

  #start(): Session | undefined {
    if (this.#session) return this.#session;
    this.#crashes = this.#crashes.filter((time) => time > Date.now() - crashWindow);
    const tsc = this.#crashes.length < crashLimit ? this.#findCommand() : undefined;
    if (!tsc) return undefined;
    const session = new Session(tsc, this.#root, this.#host.capabilities);
    void session.ended.then((output) => this.#session === session && this.#crashed(output));
    return (this.#session = session);
  }

  #crashed(output: string): void {
    this.#session = undefined;
    this.#host.log(`TypeScript's server has stopped.\n${output}`);
    if (this.#crashes.push(Date.now()) >= crashLimit) {
      this.#host.warnOnce("TypeScript's server keeps stopping, so tidos shows no types for now. Its log says why.");
    }
    this.#host.onStale();
  }

  #findCommand(): string | undefined {
    const manifest = "node_modules/typescript/package.json";
    const starts = [...this.#host.documents().map(({ uri }) => dirname(fileURLToPath(uri))), this.#root];
    const folder = starts.map((start) => findFolderWith(start, manifest)).find(Boolean);
    const { version, bin } = folder ? readManifest(join(folder, manifest)) : {};
    const refusal = refuseTypeScript("To show types, tidos", version);
    if (!refusal) return join(folder!, dirname(manifest), bin!.tsc);
    this.#host.warnOnce(refusal);
    return undefined;
  }
}

function readManifest(file: string): { version?: string; bin?: { tsc: string } } {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    // A package manager may be writing it.
    return {};
  }
}

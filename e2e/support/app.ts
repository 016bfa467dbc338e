import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";
import { attempt, run, start } from "./run.ts";

type Files = Record<string, string | Uint8Array>;

const commands = { vite: "vite/bin/vite.js", rollup: "rollup/dist/bin/rollup", vitest: "vitest/vitest.mjs" };

/** A small project outside the checkout, which has the packed package installed. */
export class App {
  readonly root: string;
  /** The Node that runs its commands. */
  node = process.execPath;
  /** Whether its servers start processes of their own, which must end with them. */
  isWrapper = false;
  readonly #installed: string;
  readonly #running: { stop(): Promise<void> }[] = [];
  readonly #vite = new Map<string, { stop(): Promise<void> }>();

  /** `source` is the name of a folder in `e2e/apps`, a folder's URL, or the files themselves. */
  constructor(source: string | URL | Files, installed = inject("installed")) {
    this.#installed = installed;
    this.root = mkdtempSync(join(installed, "app-"));
    this.write({ "package.json": JSON.stringify({ name: "app", type: "module", dependencies: { tidos: "*" } }) });
    if (typeof source === "string" || source instanceof URL) {
      const folder = fileURLToPath(new URL(source, new URL("../apps/", import.meta.url)));
      cpSync(folder, this.root, { recursive: true });
    } else this.write(source);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), content);
    }
    return this;
  }

  read(name: string) {
    return readFileSync(join(this.root, name), "utf8");
  }

  edit(name: string, from: string, to: string) {
    const text = this.read(name);
    if (!text.includes(from)) throw new Error(`${name} does not hold ${from}`);
    return this.write({ [name]: text.replace(from, () => to) });
  }

  remove(name: string) {
    rmSync(join(this.root, name), { recursive: true });
  }

  /** The files under a folder, relative to it. */
  list(folder: string) {
    const names = readdirSync(join(this.root, folder), { recursive: true, encoding: "utf8" });
    return names.filter((name) => statSync(join(this.root, folder, name)).isFile()).sort();
  }

  /** Runs `vite`, `rollup`, `vitest` or a script with Node, and throws if it fails. */
  run(command: string, ...parameters: string[]) {
    return run(this.node, [this.#script(command), ...parameters], { cwd: this.root });
  }

  /** Like `run`, but gives the exit code. */
  attempt(command: string, ...parameters: string[]) {
    return attempt(this.node, [this.#script(command), ...parameters], { cwd: this.root });
  }

  /** Starts a command, which runs until `close()`, and waits for it to print `ready`. */
  async start(ready: RegExp, command: string, ...parameters: string[]) {
    const child = await start(
      this.node,
      [this.#script(command), ...parameters],
      { cwd: this.root, isWrapper: this.isWrapper },
      ready,
    );
    this.#running.push(child);
    return child;
  }

  /** Starts a server that prints its loopback URL. `url` has no slash at its end. */
  async serve(command: string, ...parameters: string[]) {
    const child = await this.start(/(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\D/, command, ...parameters);
    return { ...child, url: child.match[1]! };
  }

  dev() {
    return this.#serveVite("dev");
  }

  preview() {
    return this.#serveVite("preview");
  }

  async close() {
    await Promise.all(this.#running.map((child) => child.stop()));
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Stops the one before, since Vite would only print that one's URL again. */
  async #serveVite(command: string) {
    await this.#vite.get(command)?.stop();
    const server = await this.serve("vite", command, "--host", "127.0.0.1", "--port", "0");
    this.#vite.set(command, server);
    return server;
  }

  #script(command: string) {
    return command in commands
      ? join(this.#installed, "node_modules", commands[command as keyof typeof commands])
      : command;
  }
}
